use leptos::prelude::*;

/// Line drawings on a 24-unit grid.
#[derive(Debug, Clone, Copy)]
pub enum Icon {
    Activity,
    Building,
    Chevrons,
    Door,
    Drop,
    Gauge,
    Id,
    Mail,
    Pin,
    Plug,
    Plus,
    Queue,
    Home,
    People,
    Link,
    Shield,
    SignOut,
    Sync,
    Tray,
    Bars,
    Cart,
    Chart,
    Gear,
    Key,
    Badge,
    Form,
    Stamp,
    Parcel,
    Banknote,
    Upload,
    Send,
}

impl Icon {
    pub fn view(self) -> impl IntoView {
        let outline = match self {
            Self::Parcel => "M12 3l8 4v10l-8 4-8-4V7zM4 7l8 4 8-4M12 11v10",
            Self::Banknote => {
                "M3 6h18v12H3zM12 9.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5zM6.5 12h.01M17.5 12h.01"
            }
            Self::Upload => "M12 16V4M7.5 8.5L12 4l4.5 4.5M4 15v5h16v-5",
            Self::Send => "M21 3L3 10.5l7 3.5 3.5 7zM21 3L10 14",
            Self::Form => "M5 3h14v18H5zM9 8h6M9 12h6M9 16h3",
            Self::Stamp => "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM8 12.5l3 3 5-6",
            Self::Activity => "M3 12h4l3-7 4 14 3-7h4",
            Self::Building => "M5 21V4h10v17M15 10h4v11M3 21h18M9 8h2M9 12h2M9 16h2",
            Self::Door => "M6 20v-9a6 6 0 0 1 12 0v9M3.5 20h17M14.5 13v1.5",
            Self::Chevrons => "M8 9.5l4-4 4 4M8 14.5l4 4 4-4",
            Self::Drop => "M12 3s7 7.5 7 11.5a7 6.5 0 0 1-14 0C5 10.5 12 3 12 3z",
            Self::Gauge => "M5 19a9 9 0 1 1 14 0zM12 14l4-5",
            Self::Id => "M3 5h18v14H3zM7 10h4M7 14h10",
            Self::Mail => "M3 6h18v13H3zM3 7l9 7 9-7",
            Self::Pin => {
                "M12 21s7-6 7-11a7 7 0 0 0-14 0c0 5 7 11 7 11zM12 8a2 2 0 1 0 0 4 2 2 0 0 0 0-4z"
            }
            Self::Plug => "M9 3v5M15 3v5M6 8h12v3a6 6 0 0 1-12 0zM12 17v4",
            Self::Plus => "M12 5v14M5 12h14",
            Self::Queue => "M4 6h16M4 12h16M4 18h9",
            Self::Home => "M4 11l8-7 8 7v9h-5v-6H9v6H4z",
            Self::People => {
                "M9 4a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7zM3 20a6 6 0 0 1 12 0M16 4.5a3.5 3.5 0 0 1 0 6M18 15a6 6 0 0 1 3 5"
            }
            Self::Link => {
                "M10 14a4 4 0 0 0 6 0l3-3a4 4 0 0 0-6-6l-1 1M14 10a4 4 0 0 0-6 0l-3 3a4 4 0 0 0 6 6l1-1"
            }
            Self::Shield => "M12 3l7 3v5c0 5-3 8-7 10-4-2-7-5-7-10V6zM9 12l2 2 4-4",
            Self::SignOut => "M10 4H5v16h5M10 12h10M16 8l4 4-4 4",
            Self::Sync => {
                "M4 11a8 8 0 0 1 14-4.5L20 9M20 4v5h-5M20 13a8 8 0 0 1-14 4.5L4 15M4 20v-5h5"
            }
            Self::Badge => "M5 7h14v14H5zM10 3h4v6h-4zM9 17h6M12 12v2",
            Self::Bars => "M4 7h16M4 12h16M4 17h16",
            Self::Cart => "M3 4h3l2 12h10l2-8H7M9 20h.01M17 20h.01",
            Self::Chart => "M4 4v16h16M9 16v-4M13 16V8M17 16v-6",
            Self::Gear => "M4 7h9M17 7h3M4 17h3M11 17h9M15 4v6M9 14v6",
            Self::Key => "M8 11a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM11 12l8-8M16 7l3 3",
            Self::Tray => "M3 13l3-8h12l3 8v6H3zM3 13h5l1.5 3h5l1.5-3h5",
        };
        view! {
            <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
                <path d=outline />
            </svg>
        }
    }
}
