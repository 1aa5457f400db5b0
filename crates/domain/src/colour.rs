//! The merchant's accent colour, and shades of it that have enough contrast for text.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::Problem;

/// WCAG's minimum contrast for normal text, plus a margin for rounding.
const READABLE: f64 = 4.6;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Colour([u8; 3]);

/// The `--accent` tokens of one colour scheme.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Shades {
    pub accent: Colour,
    pub hover: Colour,
    pub soft: Colour,
    pub on_accent: Colour,
}

impl Colour {
    /// The default accent. It and the surface colours below match `style/tokens.css`.
    pub const BUILT_IN: Self = Self([0x0e, 0x5e, 0x52]);
    const WHITE: Self = Self([0xff; 3]);
    const BLACK: Self = Self([0; 3]);
    const DARKEST_LIGHT_SURFACE: Self = Self([0xf1, 0xf0, 0xeb]);
    const DARK_CANVAS: Self = Self([0x10, 0x15, 0x14]);
    const LIGHTEST_DARK_SURFACE: Self = Self([0x27, 0x2f, 0x2d]);

    /// Three or six hex digits, with or without `#`.
    pub fn parse(typed: &str) -> Result<Self, Problem> {
        let digits = typed.trim().trim_start_matches('#').chars();
        let digits: Option<Vec<u8>> = digits.map(|it| it.to_digit(16)?.try_into().ok()).collect();
        match *digits.unwrap_or_default() {
            [red, green, blue] => Ok(Self([red, green, blue].map(|digit| digit * 17))),
            [r1, r0, g1, g0, b1, b0] => Ok(Self([r1 * 16 + r0, g1 * 16 + g0, b1 * 16 + b0])),
            _ => Err(Problem::MalformedColour),
        }
    }

    pub fn in_light(self) -> Shades {
        let soft = self.toward(Self::WHITE, 90);
        let accent = self.readable_on([soft, Self::DARKEST_LIGHT_SURFACE], Self::BLACK);
        Shades { accent, hover: accent.toward(Self::BLACK, 20), soft, on_accent: Self::WHITE }
    }

    pub fn in_dark(self) -> Shades {
        let soft = self.toward(Self::DARK_CANVAS, 86);
        let accent = self.readable_on([soft, Self::LIGHTEST_DARK_SURFACE], Self::WHITE);
        Shades { accent, hover: accent.toward(Self::WHITE, 25), soft, on_accent: Self::DARK_CANVAS }
    }

    /// Mixes this colour toward `extreme` just enough to be readable on both surfaces.
    fn readable_on(self, surfaces: [Self; 2], extreme: Self) -> Self {
        let is_readable = |shade: &Self| surfaces.iter().all(|it| shade.contrast(*it) >= READABLE);
        (0..100).map(|percent| self.toward(extreme, percent)).find(is_readable).unwrap_or(extreme)
    }

    fn toward(mut self, other: Self, percent: u16) -> Self {
        for (own, other) in self.0.iter_mut().zip(other.0) {
            let mixed = (u16::from(*own) * (100 - percent) + u16::from(other) * percent) / 100;
            *own = mixed.try_into().unwrap_or(u8::MAX);
        }
        self
    }

    fn contrast(self, other: Self) -> f64 {
        let (one, other) = (self.luminance() + 0.05, other.luminance() + 0.05);
        one.max(other) / one.min(other)
    }

    fn luminance(self) -> f64 {
        let [red, green, blue] = self.0.map(|channel| match f64::from(channel) / 255.0 {
            dark @ ..=0.04045 => dark / 12.92,
            other => ((other + 0.055) / 1.055).powf(2.4),
        });
        0.2126 * red + 0.7152 * green + 0.0722 * blue
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue] = self.0;
        write!(f, "#{red:02x}{green:02x}{blue:02x}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn colour(typed: &str) -> Colour {
        Colour::parse(typed).unwrap()
    }

    #[test]
    fn a_colour_is_read_as_people_copy_it() {
        assert_eq!([colour(" #FFCC00 "), colour("fc0")].map(|it| it.to_string()), ["#ffcc00"; 2]);
        for typed in ["", "#ffcc0", "red", "#ffcc00;}"] {
            assert_eq!(Colour::parse(typed), Err(Problem::MalformedColour), "{typed}");
        }
    }

    #[test]
    fn contrast_is_wcag_s() {
        assert!((Colour::BLACK.contrast(Colour::WHITE) - 21.0).abs() < 0.01);
        assert!((colour("777").contrast(Colour::WHITE) - 4.48).abs() < 0.01);
    }

    #[test]
    fn any_accent_keeps_text_readable_and_a_good_one_stays_as_it_is() {
        for digits in 0..0x1000 {
            let chosen = colour(&format!("{digits:03x}"));
            for (shades, surface, muted_text) in [
                (chosen.in_light(), colour("f1f0eb"), colour("57615e")),
                (chosen.in_dark(), colour("272f2d"), colour("a2aeaa")),
            ] {
                let Shades { accent, hover, soft, on_accent } = shades;
                let pairs = [
                    (accent, surface),
                    (accent, soft),
                    (on_accent, accent),
                    (on_accent, hover),
                    (muted_text, soft),
                ];
                assert!(
                    pairs.iter().all(|(text, ground)| text.contrast(*ground) >= 4.5),
                    "{chosen}"
                );
            }
        }
        assert_eq!(Colour::BUILT_IN.in_light().accent, Colour::BUILT_IN);
    }
}
