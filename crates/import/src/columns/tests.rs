//! Whole headers, written as `heading=column|…`. A heading without a column must be ignored.

use std::collections::BTreeMap;

use super::{Layout, Schema};
use crate::Subject::{self, Companies, Users};

fn check(subject: Subject, headers: &[&str]) {
    let schema = Schema { subject, questions: Vec::new() };
    let mut wrong = Vec::new();
    for header in headers {
        let (headings, expected): (Vec<String>, Vec<&str>) = header
            .split('|')
            .map(|it| it.split_once('=').unwrap_or((it, "")))
            .map(|(heading, column)| (heading.to_owned(), column))
            .unzip();
        let layout = Layout::of(&schema, &headings, &BTreeMap::new());
        for (at, (heading, expected)) in headings.iter().zip(expected).enumerate() {
            let read = layout.column_at(at).map(|it| schema.key(it)).unwrap_or_default();
            wrong.extend((read != expected).then(|| format!("{heading} is “{read}” in {header}")));
        }
        wrong.extend(layout.doubled.map(|it| format!("{it:?} is doubled in {header}")));
    }
    assert!(wrong.is_empty(), "{subject}: {wrong:#?}");
}

fn check_both(headers: &[&str]) {
    check(Users, headers);
    check(Companies, headers);
}

#[test]
fn people_are_found_in_other_programs_exports() {
    check_both(&[
        "Name|Given Name=first_name|Family Name=last_name|Short Name|E-mail 1 - Type|\
         E-mail 1 - Value=email|E-mail 2 - Value|Phone 1 - Value=mobile_number|\
         Organization 1 - Name=company|Organization 1 - Title",
        "Title|First Name=first_name|Last Name=last_name|Company=company|Home Phone|\
         Mobile Phone=mobile_number|Account|Assistant's Name|E-mail Address=email|E-mail Type|\
         E-mail Display Name|E-mail 2 Address|E-mail 2 Display Name|Manager's Name",
        "Record ID|First Name=first_name|Last Name=last_name|Email=email|Contact owner|\
         Primary Associated Company ID|Last Contacted|Associated Company=company",
        "Contact ID|Salutation|First Name=first_name|Last Name=last_name|Account Name=company|\
         MobilePhone=mobile_number|Email=email|Secondary Email|Email Opt Out",
        "Person - Name=full_name|Person - Organization=company|Person - Email - Work=email|\
         Person - Email - Home|Person - Phone - Mobile=mobile_number|Person - Owner",
        "Email Address=email|First Name=first_name|Last Name=last_name|Company=company|\
         MEMBER_RATING|CC|REGION",
        "Customer ID|First Name=first_name|Email=email|Accepts Email Marketing|\
         Default Address Company=company",
        "ID|Name=company|Location: ID|Location: Name=location|Customer: ID|Customer: Email=email|\
         Customer: First Name=first_name|Customer: Last Name=last_name|Customer: Location Role=role",
        "customer_id|user_login|role|billing_first_name=first_name|billing_last_name=last_name|\
         billing_company=company|billing_email=email",
        "Customer|Company=company|First Name=first_name|M.I.|Last Name=last_name|Primary Contact|\
         Main Phone=mobile_number|Secondary Contact|Main Email=email|Bill to 1|Ship to 1",
        "Internal ID|Name|Company Name=company|Email=email|Primary Contact=full_name",
    ]);
}

#[test]
fn addresses_and_terms_are_found_in_other_programs_exports() {
    check(
        Companies,
        &[
            "Company=company|Business Street=shipping_address_1|Business Street 2=shipping_address_2|\
             Business Street 3|Business City=shipping_city|Business State=shipping_province|\
             Business Postal Code=shipping_postal_code|Business Country/Region=shipping_country_code|\
             Home Street|Home City|Business Phone=shipping_phone|E-mail Address=email|User 1",
            "Firma=company|Straße geschäftlich=shipping_address_1|\
             Straße geschäftlich 2=shipping_address_2|Ort geschäftlich=shipping_city|Ort privat|\
             Telefon geschäftlich=shipping_phone|Telefon (privat)|Mobiltelefon=mobile_number|\
             Benutzer 1|E-Mail-Adresse=email|E-Mail 2: Adresse|Konto|Ort",
            "Titre|Prénom=first_name|Deuxième prénom|Nom=last_name|Société =company|Titre|\
             Rue (bureau)=shipping_address_1|Rue (bureau) 2=shipping_address_2|Rue (bureau) 3|\
             Ville (bureau)=shipping_city|Rue (domicile)|Ville (domicile)|\
             Téléphone (bureau)=shipping_phone|Tél. mobile=mobile_number|Adresse de messagerie=email",
            "名=first_name|姓=last_name|会社名=company|番地 (会社)=shipping_address_1|\
             市町村 (会社)=shipping_city|国 (会社)/地域=shipping_country_code|番地 (自宅)|\
             国 (自宅)/地域|会社電話=shipping_phone|携帯電話=mobile_number|電子メール アドレス=email",
            "Organization Name=company|Address 1 - Formatted|Address 1 - Street=shipping_address_1|\
             Address 1 - City=shipping_city|Address 1 - PO Box|Address 2 - Street|Address 2 - City",
            "Record ID|Company name=company|Company owner=rep|Phone Number=shipping_phone|\
             Street Address=shipping_address_1|State/Region=shipping_province|Company Domain Name",
            "Account Name=company|Account Number=account_number|Billing Street=billing_address_1|\
             Billing City=billing_city|Billing Code=billing_postal_code|Parent Account",
            "*ContactName=company|AccountNumber=account_number|EmailAddress=email|\
             FirstName=first_name|LastName=last_name|POAddressLine1=billing_address_1|\
             POCity=billing_city|SAAddressLine1=shipping_address_1|PhoneNumber=shipping_phone|\
             MobileNumber=mobile_number|BankAccountName|BankAccountNumber|TaxNumber=tax_id|LegalName|\
             Person1FirstName=contact_1_first_name|Person1Email=contact_1_email|Person1IncludeInEmails",
            "Customer ID=account_number|Customer Name=company|Bill to Contact First Name=first_name|\
             Bill to Address-Line One=billing_address_1|Ship to City 1=shipping_city|\
             Ship to City 2|Customer E-mail=email",
            "Konto=account_number|Name (Adressattyp Unternehmen)=company|\
             Name (Adressattyp keine Angabe)|EU-Land|Straße=shipping_address_1|Ort=shipping_city|\
             E-Mail=email|Bemerkung (E-Mail)|Kundennummer|Kreditlimit (Debitor)=credit_limit|\
             Zahlungsbedingung (Debitor)|Straße (Rechnungsadresse)=billing_address_1",
            "Firmenname=company|Straße 1=shipping_address_1|PLZ 1=shipping_postal_code|\
             Ort 1=shipping_city|Straße 2|E-Mail 1=email|E-Mail 2|\
             Ansprechpartner 1 Nachname=contact_1_last_name|Ansprechpartner 1 E-Mail=contact_1_email",
        ],
    );
}

#[test]
fn headings_are_read_in_the_portal_s_languages() {
    check_both(&[
        "Firma=company|Name=last_name|Vorname=first_name|E-Mail=email|Handy=mobile_number",
        "Kunde=company|Ansprechpartner=full_name|Mail=email",
        "Raison sociale=company|Nom du contact=last_name|Prénom du contact=first_name|Courriel=email",
        "会社名（カナ）|取引先名=company|ご担当者名=full_name|ﾒｰﾙｱﾄﾞﾚｽ=email",
        "会社名=company|担当者姓=last_name|担当者名=first_name|担当者メールアドレス=email",
        "نام شركت=company|نام و نام‌خانوادگي=full_name|پست الكترونيك=email|تلفن همراه=mobile_number",
    ]);
}

#[test]
fn numbered_contacts_are_read_in_many_spellings() {
    for (name, email) in [
        ("Contact N Name", "Contact N Email"),
        ("Contact #N", "Contact #N E-mail"),
        ("contactN_name", "contactN_email_address"),
        ("Contact Name N", "Contact Email N"),
        ("Name (Contact N)", "Email (Contact N)"),
        ("Ansprechpartner N", "E-Mail Ansprechpartner N"),
        ("担当者N氏名", "担当者Nメールアドレス"),
    ] {
        let contact = |number: &str| {
            let pair = format!("{name}=contact_N_full_name|{email}=contact_N_email");
            pair.replace("Name", "name").replace('N', number)
        };
        check_both(&[&format!("Company=company|{}|{}", contact("1"), contact("2"))]);
    }
    check(
        Companies,
        &[
            "Primary Contact=contact_1_full_name|Primary Contact Email=contact_1_email|\
             2nd Contact=contact_2_full_name|Secondary Contact Email=contact_2_email",
            "Contact 1=full_name|Email 1=email|Contact 2=contact_2_full_name|Email 2=contact_2_email",
            "Company=company|Name 1=full_name|Email 1=email|Name 2=contact_2_full_name|\
             Email 2=contact_2_email|Email 3",
            "Name 1=company|Name 2|Email=email|Email 2",
            "Phone=shipping_phone|Contact Email=email|Contact Phone=mobile_number",
            "Contact Name=contact_1_full_name|Contact 1 Email=contact_1_email|Contact 2 Name",
        ],
    );
}

#[test]
fn a_name_is_the_company_s_only_if_that_is_no_guess() {
    check_both(&[
        "Name=company|Contact Name=full_name|Email=email",
        "Customer=company|Full Name=full_name|Email=email",
        "Company=company|Name=first_name|Surname=last_name|Email=email",
        "Company=company|Full Name=full_name|First Name|Email=email",
        "Account|Name=full_name|Email=email",
        "Café|Contact Name=full_name|Email=email",
    ]);
    check(Users, &["Name=full_name|Email=email", "Name|First Name=first_name|Last Name=last_name"]);
    check(Companies, &["Name=company|Email=email"]);
}

#[test]
fn a_plain_part_of_an_address_goes_with_the_street_before_it() {
    check(
        Companies,
        &[
            "Billing Address=billing_address_1|City=billing_city|Zip=billing_postal_code|\
             Shipping Address=shipping_address_1|City=shipping_city|Zip=shipping_postal_code",
            "Address=billing_address_1|City=billing_city|Ship To=shipping_address_1",
            "Ort=shipping_city|Straße=shipping_address_1|Rechnungsadresse=billing_address_1",
        ],
    );
}

#[test]
fn headings_that_only_look_like_ours_are_ignored() {
    check_both(&[
        "Company=company|Email=email|Last Contact|First Contact|Username|PO|Shipping|Billing|\
         Delivery|Invoice|Invoice No|Company Size|Email Status|IP Address|Customer Type|UID",
    ]);
}

#[test]
fn a_list_of_users_takes_the_plainest_heading_and_one_person_from_a_row() {
    check(
        Users,
        &[
            "Contact Email|Email=email|Phone|Mobile (optional)=mobile_number|Business=company",
            "Mail|Customer Email=email|Firm=company|Name|Name|First=first_name|Last=last_name",
            "Email=email|Company=company|Contact 1 Name|Contact 1 Email|Contact 2 Email",
        ],
    );
}
