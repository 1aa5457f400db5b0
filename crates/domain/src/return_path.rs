use crate::Panel;

/// A page on this site to return to. It cannot name another origin, however a browser reads it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ReturnPath(String);

const MAX_BYTES: usize = 2048;

impl ReturnPath {
    /// Accepts only a plain absolute path with its query. Browsers read `//host` and `/\host` as
    /// other sites, drop tabs and line breaks before doing so, and resolve dot segments.
    pub fn parse(target: &str) -> Option<Self> {
        let path = target.split(['?', '#']).next()?.to_ascii_lowercase();
        let is_plain = target.len() <= MAX_BYTES
            && target.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'\\')
            && path.starts_with('/')
            && !["//", "/.", "%2e", "%2f", "%5c"].iter().any(|odd| path.contains(odd));
        is_plain.then(|| Self(target.to_owned()))
    }

    /// Returns whether the path is usable from `panel`, meaning that it is not in the other panel.
    pub fn suits(&self, panel: Panel) -> bool {
        Panel::of_path(&self.0).is_none_or(|owner| owner == panel)
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keeps_a_local_path_with_its_query() {
        for target in ["/", "/app/acme/team?page=2", "/admin/users?q=https://a.example/%2F"] {
            assert_eq!(ReturnPath::parse(target).unwrap().as_str(), target);
        }
    }

    #[test]
    fn refuses_anything_foreign_or_ambiguous() {
        for target in [
            "",
            "app",
            "https://evil.example",
            "javascript:alert(1)",
            "//evil.example",
            "/\\evil.example",
            "/\t/evil.example",
            "/.//evil.example",
            "/app/../admin",
            "/%2F/evil.example",
            "/%5Cevil.example",
            "/app\r\nSet-Cookie: a=b",
        ] {
            assert_eq!(ReturnPath::parse(target), None, "{target:?}");
        }
    }
}
