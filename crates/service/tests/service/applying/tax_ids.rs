use domain::{Problem, tax_id::TaxIdCheck};
use testkit::fields;

fn read(country: &str, typed: &str) -> Result<String, Problem> {
    let check: TaxIdCheck = fields([("country_code", country), ("tax_id", typed)]).parse();
    check.read().map(|(_, id)| id.to_string()).map_err(|it| it.problem("tax_id").unwrap().clone())
}

#[test]
fn an_id_is_taken_as_people_type_it() {
    for (country, typed, normal) in [
        ("DE", "USt-IdNr.: de 136 695 976", "DE136695976"),
        ("DE", "136695976", "DE136695976"),
        ("DE", "ＤＥ１３６６９５９７６", "DE136695976"),
        ("GR", "GR 094259216", "EL094259216"),
        ("BE", "BTW BE 0403.019.261", "BE0403019261"),
        ("NL", "nl004495445b01", "NL004495445B01"),
        ("HU", "12892312-2-41", "HU12892312"),
        ("BG", "BG 585 934 752", "BG585934752"),
        ("SK", "5023343919", "SK5023343919"),
        ("GB", "VAT No. 980 7806 84", "GB980780684"),
        ("GB", "XI 980 7806 84", "XI980780684"),
        ("CH", "CHE-107.787.577 MWST", "CHE107787577"),
        ("NO", "NO 995 525 828 MVA", "995525828"),
        ("AU", "ABN 51 824 753 556", "51824753556"),
        ("US", "EIN 04-2103594", "042103594"),
        ("IN", "27aapfu0939f1zv", "27AAPFU0939F1ZV"),
        ("JP", "T5835678256246", "5835678256246"),
        ("IR", "۱۰۱۰۲-۳۴۵۶۷", "1010234567"),
    ] {
        assert_eq!(read(country, typed).as_deref(), Ok(normal), "{typed}");
    }
}

#[test]
fn a_slip_is_told_from_a_wrong_format() {
    for (country, typed) in [
        ("DE", "DE136695977"),
        ("BG", "585934753"),
        ("SK", "5023343918"),
        ("AU", "51 824 753 557"),
        ("IN", "27AAPFU0939F1ZO"),
    ] {
        assert_eq!(read(country, typed), Err(Problem::WrongCheckDigit), "{typed}");
    }
    for (country, typed) in
        [("DE", "DE1366"), ("DE", "NL004495445B01"), ("US", "00-1234567"), ("IR", "none")]
    {
        assert!(matches!(read(country, typed), Err(Problem::MalformedTaxId { .. })), "{typed}");
    }
}
