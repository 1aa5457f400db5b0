//! Each scheme's rule. `stdnum` has them, but refuses some Bulgarian and Slovak numbers by their
//! first digit, which neither country restricts in that way.

use stdnum::ErrorKind;

/// Returns the number in its compact form.
pub(super) fn validate(scheme: &str, number: &str) -> Result<String, ErrorKind> {
    let by_crate = |scheme| {
        let validator = stdnum::find(scheme).filter(|_| number.is_ascii());
        let valid = validator.ok_or(ErrorKind::InvalidFormat)?.validate(number);
        valid.map(|it| it.compact).map_err(|error| error.kind())
    };
    let digits: Option<Vec<u32>> = number.chars().map(|it| it.to_digit(10)).collect();
    let is_valid = match (scheme, digits.as_deref().unwrap_or_default()) {
        ("bg/vat", [body @ .., check]) if body.len() == 8 => {
            let first = weighted(body, 1..);
            *check == if first == 10 { weighted(body, 3..) % 10 } else { first }
        }
        // A citizen's number, a foreigner's, or that of any other payer.
        ("bg/vat", [body @ .., check]) if body.len() == 9 => {
            by_crate("bg/egn").or_else(|_| by_crate("bg/pnf")).is_ok()
                || (weighted(body, [4, 3, 2, 7, 6, 5, 4, 3, 2]) + check).is_multiple_of(11)
        }
        // A sole trader may use their birth number.
        ("sk/dph", [_, _, _, rest @ ..]) if rest.len() == 7 && by_crate("sk/rc").is_ok() => true,
        ("sk/dph", [1..=9, _, 2..=4 | 7..=9, rest @ ..]) if rest.len() == 7 => {
            number.parse::<u64>().is_ok_and(|it| it.is_multiple_of(11))
        }
        ("sk/dph", all) if all.len() == 10 => return Err(ErrorKind::InvalidComponent),
        _ => return by_crate(scheme),
    };
    if is_valid { Ok(number.to_owned()) } else { Err(ErrorKind::InvalidChecksum) }
}

/// The weighted sum's remainder by 11.
fn weighted(digits: &[u32], weights: impl IntoIterator<Item = u32>) -> u32 {
    digits.iter().zip(weights).map(|(digit, weight)| digit * weight).sum::<u32>() % 11
}
