//! Avatars: an initial on a colour that is derived from the user's address.

use std::fmt;

use serde::Deserialize;
use unicode_segmentation::UnicodeSegmentation;

/// WCAG requires a contrast of 4.5 for text. The extra margin covers the middle of the gradient.
const MIN_CONTRAST: f64 = 5.2;
/// Colours that are lighter than this get a black initial.
const LIGHT: u8 = 60;

#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(default)]
pub struct Look {
    pub style: Style,
    pub saturation: Percent,
    pub lightness: Percent,
}

impl Default for Look {
    fn default() -> Self {
        Self { style: Style::Gradient, saturation: Percent(62), lightness: Percent(52) }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Style {
    Gradient,
    Solid,
}

#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(try_from = "u8")]
pub struct Percent(u8);

impl TryFrom<u8> for Percent {
    type Error = &'static str;

    fn try_from(percent: u8) -> Result<Self, Self::Error> {
        (percent <= 100).then_some(Self(percent)).ok_or("expected 0 to 100")
    }
}

impl Look {
    pub fn ink(self) -> Rgb {
        if self.lightness.0 > LIGHT { Rgb::BLACK } else { Rgb::WHITE }
    }

    /// The colour of this hue that is closest to the configured lightness and keeps the initial
    /// readable.
    fn colour(self, hue: u16) -> Rgb {
        let (asked, ink) = (self.lightness.0, self.ink());
        let away_from_ink = |step: u8| {
            if asked > LIGHT { (asked + step).min(100) } else { asked.saturating_sub(step) }
        };
        (0..=100)
            .map(|step| Rgb::from_hsl(hue, self.saturation, Percent(away_from_ink(step))))
            .find(|colour| colour.contrast(ink) >= MIN_CONTRAST)
            .unwrap_or(Rgb::BLACK)
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Avatar {
    pub initial: String,
    pub hues: [u16; 2],
}

impl Avatar {
    pub fn new(name: &str, address: &str) -> Self {
        let [.., a, b, c, _] = fnv1a(address).to_le_bytes();
        let first = u16::from_le_bytes([a, b]) % 360;
        let second = (first + 30 + u16::from(c) % 41) % 360;
        let initial = initial(name).or_else(|| initial(address)).unwrap_or_default();
        Self { initial, hues: [first, second] }
    }

    /// The start and end colours of the gradient.
    pub fn colours(&self, look: Look) -> [Rgb; 2] {
        let [first, second] = self.hues;
        [first, if look.style == Style::Solid { first } else { second }].map(|hue| look.colour(hue))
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
    const BLACK: Self = Self([0.0; 3]);
    const WHITE: Self = Self([1.0; 3]);

    fn from_hsl(hue: u16, saturation: Percent, lightness: Percent) -> Self {
        let [saturation, lightness] = [saturation, lightness].map(|it| f64::from(it.0) / 100.0);
        let reach = saturation * lightness.min(1.0 - lightness);
        Self([0.0, 8.0, 4.0].map(|offset: f64| {
            let sector = (offset + f64::from(hue) / 30.0) % 12.0;
            lightness - reach * (sector - 3.0).min(9.0 - sector).clamp(-1.0, 1.0)
        }))
    }

    fn contrast(self, other: Self) -> f64 {
        let [one, other] = [self, other].map(|colour| colour.luminance() + 0.05);
        one.max(other) / one.min(other)
    }

    fn luminance(self) -> f64 {
        let [r, g, b] =
            self.0.map(|c| if c <= 0.040_45 { c / 12.92 } else { ((c + 0.055) / 1.055).powf(2.4) });
        0.2126 * r + 0.7152 * g + 0.0722 * b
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
        Avatar::new(name, crate::Email::parse(email).unwrap().as_str())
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

    fn look(style: Style, saturation: u8, lightness: u8) -> Look {
        Look { style, saturation: Percent(saturation), lightness: Percent(lightness) }
    }

    #[test]
    fn hues_lie_apart_and_the_initial_is_readable_across_the_gradient_in_any_look() {
        let looks = [(62, 52), (100, 60), (100, 61), (0, 50), (30, 100), (80, 0)]
            .map(|(saturation, lightness)| look(Style::Gradient, saturation, lightness));
        for n in 0..2000 {
            let avatar = avatar("A", &format!("user{n}@example.com"));
            let apart = avatar.hues[0].abs_diff(avatar.hues[1]);
            assert!(apart.min(360 - apart) >= 30, "{avatar:?}");
            for look in looks {
                let [from, to] = avatar.colours(look);
                let middle = Rgb([0, 1, 2].map(|i| from.0[i].midpoint(to.0[i])));
                let is_readable = [from, middle, to].iter().all(|c| c.contrast(look.ink()) >= 4.5);
                assert!(is_readable, "{avatar:?} {look:?}");
            }
        }
    }

    #[test]
    fn a_look_is_followed_where_contrast_allows() {
        let colours = avatar("A", "jo@example.com").colours(look(Style::Solid, 0, 80));
        assert_eq!(colours.map(|it| it.to_string()), ["rgb(204,204,204)"; 2]);
    }
}
