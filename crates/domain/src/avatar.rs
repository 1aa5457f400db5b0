//! An initial on a gradient, the same for an address everywhere.

use std::fmt;

use unicode_segmentation::UnicodeSegmentation;

use crate::Email;

const SATURATION: f64 = 0.62;
/// WCAG asks 4.5 of text; the rest is a margin for the blend between the two ends.
const MIN_CONTRAST_WITH_WHITE: f64 = 5.2;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Avatar {
    /// Drawn in white.
    pub initial: String,
    pub hues: [u16; 2],
}

impl Avatar {
    pub fn new(name: &str, email: &Email) -> Self {
        let [.., a, b, c, _] = fnv1a(email.as_str()).to_le_bytes();
        let first = u16::from_le_bytes([a, b]) % 360;
        let second = (first + 30 + u16::from(c) % 41) % 360;
        let initial = initial(name).or_else(|| initial(email.as_str())).unwrap_or_default();
        Self { initial, hues: [first, second] }
    }

    pub fn colours(&self) -> [Rgb; 2] {
        self.hues.map(Rgb::dark_enough_for_white)
    }
}

fn initial(text: &str) -> Option<String> {
    let letter =
        text.graphemes(true).find(|grapheme| grapheme.starts_with(char::is_alphanumeric))?;
    // `ß` and its like upper-case to two letters.
    letter.to_uppercase().graphemes(true).next().map(str::to_owned)
}

/// The standard library's hasher may change between releases; a person's colours must not.
fn fnv1a(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
    })
}

/// Red, green and blue, each from 0 to 1. Displays as a CSS colour.
#[derive(Debug, Clone, Copy)]
pub struct Rgb([f64; 3]);

impl Rgb {
    fn dark_enough_for_white(hue: u16) -> Self {
        (0..=52)
            .rev()
            .map(|percent| Self::from_hsl(f64::from(hue), f64::from(percent) / 100.0))
            .find(|colour| colour.contrast_with_white() >= MIN_CONTRAST_WITH_WHITE)
            .unwrap_or(Self([0.0; 3]))
    }

    fn from_hsl(hue: f64, lightness: f64) -> Self {
        let reach = SATURATION * lightness.min(1.0 - lightness);
        Self([0.0, 8.0, 4.0].map(|offset: f64| {
            let sector = (offset + hue / 30.0) % 12.0;
            lightness - reach * (sector - 3.0).min(9.0 - sector).clamp(-1.0, 1.0)
        }))
    }

    fn contrast_with_white(self) -> f64 {
        let [r, g, b] =
            self.0.map(|c| if c <= 0.040_45 { c / 12.92 } else { ((c + 0.055) / 1.055).powf(2.4) });
        1.05 / (0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05)
    }
}

impl fmt::Display for Rgb {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [r, g, b] = self.0.map(|channel| channel * 255.0);
        write!(f, "rgb({r:.0},{g:.0},{b:.0})")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn avatar(name: &str, email: &str) -> Avatar {
        Avatar::new(name, &Email::parse(email).unwrap())
    }

    #[test]
    fn the_initial_is_a_whole_letter_of_any_script() {
        for (name, initial) in [
            ("émile", "É"),
            ("山田", "山"),
            ("سارا", "س"),
            ("किरण", "कि"),
            ("(ßeta)", "S"),
            ("", "Z"),
        ] {
            assert_eq!(avatar(name, "zoe@example.com").initial, initial);
        }
    }

    #[test]
    fn colours_follow_the_address_not_its_case() {
        assert_eq!(avatar("A", "Jo@Example.com").hues, avatar("B", "jo@example.com").hues);
        assert_ne!(avatar("A", "jo@example.com").hues, avatar("A", "al@example.com").hues);
    }

    #[test]
    fn hues_lie_apart_and_white_is_readable_across_the_gradient() {
        for n in 0..2000 {
            let avatar = avatar("A", &format!("user{n}@example.com"));
            let apart = avatar.hues[0].abs_diff(avatar.hues[1]);
            assert!(apart.min(360 - apart) >= 30, "{avatar:?}");
            let [from, to] = avatar.colours();
            let middle = Rgb([0, 1, 2].map(|i| from.0[i].midpoint(to.0[i])));
            assert!(
                [from, middle, to].iter().all(|c| c.contrast_with_white() >= 4.5),
                "{avatar:?}"
            );
        }
    }
}
