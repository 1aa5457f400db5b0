# Every letter may use $brand, $lifetime (of its code or link) and $requested (a date and time).

mail-footer = { $brand } · Angefordert am { $requested }

letter-login-code-subject = Ihr Anmeldecode für { $brand }
letter-login-code-heading = Ihr Anmeldecode
letter-login-code-lead = Geben Sie diesen Code ein, um sich bei { $brand } anzumelden:
letter-login-code-action = Oder mit diesem Link anmelden
letter-login-code-note = Der Code ist { $lifetime } gültig und nur einmal verwendbar. Falls Sie mehrere angefordert haben, verwenden Sie den neuesten.
letter-login-code-warning = Geben Sie diese E-Mail und den Code niemals weiter. Wir werden Sie nie danach fragen. Falls Sie keinen Code angefordert haben, ignorieren Sie diese E-Mail.

letter-sign-in-link-subject = Ihr Anmeldelink für { $brand }
letter-sign-in-link-heading = Ihr Anmeldelink
letter-sign-in-link-lead = Mit diesem Link melden Sie sich bei { $brand } an.
letter-sign-in-link-action = Anmelden
letter-sign-in-link-note = Der Link ist { $lifetime } gültig.
letter-sign-in-link-warning = Leiten Sie diese E-Mail nicht weiter: Wer den Link hat, kann sich in Ihrem Namen anmelden. Falls Sie sie nicht erwartet haben, ignorieren Sie sie.

letter-locked-sign-in-link-subject = Ihr Anmeldelink für { $brand }
letter-locked-sign-in-link-heading = Codes sind vorübergehend gesperrt
letter-locked-sign-in-link-lead = Für Ihr Konto bei { $brand } wurden zu viele falsche Codes eingegeben, deshalb gilt { $wait } lang kein Code. Bis dahin können Sie sich nur mit diesem Link anmelden.
letter-locked-sign-in-link-action = Anmelden
letter-locked-sign-in-link-note = Der Link ist { $lifetime } gültig.
letter-locked-sign-in-link-warning = Leiten Sie diese E-Mail nicht weiter: Wer den Link hat, kann sich in Ihrem Namen anmelden. Falls Sie sie nicht angefordert haben, ignorieren Sie sie.

letter-step-up-code-subject = Ihr Bestätigungscode für { $brand }
letter-step-up-code-heading = Bestätigen Sie Ihre Identität
letter-step-up-code-lead = Ihr Anmeldelink wurde auf einem Gerät geöffnet, das wir nicht kennen. Geben Sie dort diesen Code ein:
letter-step-up-code-note = Der Code ist { $lifetime } gültig und nur einmal verwendbar.
letter-step-up-code-warning = Geben Sie diesen Code niemals weiter. Wir werden Sie nie danach fragen. Falls Sie den Link nicht geöffnet haben, hat ihn jemand anderes. Kontaktieren Sie uns in diesem Fall.

letter-recovery-code-subject = Ihr Code zum Zurücksetzen des Passworts bei { $brand }
letter-recovery-code-heading = Passwort zurücksetzen
letter-recovery-code-lead = Geben Sie diesen Code ein, um ein neues Passwort für { $brand } festzulegen:
letter-recovery-code-note = Der Code ist { $lifetime } gültig und nur einmal verwendbar. Anmelden können Sie sich damit nicht.
letter-recovery-code-warning = Geben Sie diesen Code niemals weiter. Wir werden Sie nie danach fragen. Falls Sie ihn nicht angefordert haben, ignorieren Sie diese E-Mail.

letter-reset-unverified-subject = Bestätigen Sie Ihre Adresse, bevor Sie ein Passwort für { $brand } festlegen
letter-reset-unverified-heading = Ihre Adresse ist noch nicht bestätigt
letter-reset-unverified-lead = Jemand hat für Ihr Konto bei { $brand } einen Code zum Zurücksetzen des Passworts angefordert. Wir können ihn erst senden, wenn diese Adresse bestätigt ist.
letter-reset-unverified-action = Anmelden
letter-reset-unverified-note = Öffnen Sie den Bestätigungslink, den wir Ihnen gesendet haben. Falls er fehlt, melden Sie sich an, um einen neuen zu erhalten, oder fragen Sie uns.
letter-reset-unverified-warning = Falls Sie das nicht waren, ignorieren Sie diese E-Mail.

letter-enrolment-code-subject = Ihr Bestätigungscode für { $brand }
letter-enrolment-code-heading = Bestätigen Sie Ihre Adresse
letter-enrolment-code-lead = Geben Sie diesen Code ein, um diese Adresse Ihrem Konto bei { $brand } hinzuzufügen:
letter-enrolment-code-note = Der Code ist { $lifetime } gültig und nur einmal verwendbar.
letter-enrolment-code-warning = Geben Sie diesen Code niemals weiter. Wir werden Sie nie danach fragen. Falls Sie ihn nicht angefordert haben, ignorieren Sie diese E-Mail.

letter-mobile-added-subject = Neue Mobilnummer für Ihre Anmeldung bei { $brand }
letter-mobile-added-heading = Eine Mobilnummer wurde bestätigt
letter-mobile-added-lead = Für Ihr Konto bei { $brand } ist die Anmeldung jetzt mit SMS-Codes an { $new } möglich.
letter-mobile-added-action = Sicherheitseinstellungen prüfen
letter-mobile-added-note = Falls Sie das waren, müssen Sie nichts tun.
letter-mobile-added-warning = Falls Sie das nicht waren, entfernen Sie die Nummer in Ihrem Profil, melden Sie sich überall sonst ab und kontaktieren Sie uns.

letter-mobile-removed-subject = Mobilnummer für Ihre Anmeldung bei { $brand } entfernt
letter-mobile-removed-heading = Ihre Mobilnummer wurde entfernt
letter-mobile-removed-lead = Sie können sich bei { $brand } nicht mehr per SMS anmelden.
letter-mobile-removed-action = Sicherheitseinstellungen prüfen
letter-mobile-removed-note = Sie können in Ihrem Profil jederzeit eine Nummer bestätigen.
letter-mobile-removed-warning = Falls Sie das nicht erwartet haben, kontaktieren Sie uns.

letter-password-set-subject = Für Ihr Konto bei { $brand } wurde ein Passwort festgelegt
letter-password-set-heading = Ihr Passwort wurde festgelegt
letter-password-set-lead = Für Ihr Konto bei { $brand } wurde ein neues Passwort festgelegt.
letter-password-set-action = Sicherheitseinstellungen prüfen
letter-password-set-note = Falls Sie das waren, müssen Sie nichts tun.
letter-password-set-warning = Falls Sie das nicht waren, setzen Sie Ihr Passwort auf der Anmeldeseite zurück und kontaktieren Sie uns. Das Zurücksetzen beendet alle Sitzungen.

letter-password-removed-subject = Ihr Passwort bei { $brand } wurde entfernt
letter-password-removed-heading = Ihr Passwort wurde entfernt
letter-password-removed-lead = Ihr Konto bei { $brand } hat kein Passwort mehr.
letter-password-removed-action = Sicherheitseinstellungen prüfen
letter-password-removed-note = Sie können jederzeit ein neues festlegen.
letter-password-removed-warning = Falls Sie das nicht erwartet haben, kontaktieren Sie uns.

letter-password-reset-subject = Ihr Passwort bei { $brand } wurde zurückgesetzt
letter-password-reset-heading = Ihr Passwort wurde zurückgesetzt
letter-password-reset-lead = Das Passwort Ihres Kontos bei { $brand } wurde mit einem Code zurückgesetzt.
letter-password-reset-note = Alle Sitzungen, API-Tokens, Codes und Anmeldelinks sind jetzt ungültig. Mit einer Mobilnummer in Ihrem Profil ist die Anmeldung weiterhin möglich. Prüfen Sie daher, ob es Ihre ist.
letter-password-reset-warning = Falls Sie das nicht waren, kann jemand Ihre E-Mails oder SMS lesen. Sichern Sie diese ab, setzen Sie dann das Passwort erneut zurück und kontaktieren Sie uns.

letter-device-trusted-subject = Neues vertrauenswürdiges Gerät für Ihr Konto bei { $brand }
letter-device-trusted-heading = Ein Gerät gilt jetzt als vertrauenswürdig
letter-device-trusted-lead = Anmeldelinks für Ihr Konto bei { $brand } funktionieren jetzt auf einem weiteren Gerät ohne Code.
letter-device-trusted-action = Geräte prüfen
letter-device-trusted-note = Falls Sie das waren, müssen Sie nichts tun.
letter-device-trusted-warning = Falls Sie das nicht waren, wählen Sie auf dieser Seite „Überall sonst abmelden“ und kontaktieren Sie uns.

letter-access-ended-subject = Ihr Konto bei { $brand } wurde an anderer Stelle abgemeldet
letter-access-ended-heading = Eine Sitzung wurde beendet
letter-access-ended-lead = Auf der Sicherheitsseite Ihres Kontos bei { $brand } wurde mindestens eine Sitzung beendet oder ein API-Token widerrufen.
letter-access-ended-note = Falls Sie das waren, müssen Sie nichts tun.
letter-access-ended-warning = Falls Sie das nicht waren, melden Sie sich an, prüfen Sie Ihre Sicherheitsseite und kontaktieren Sie uns.

letter-verification-subject = Bestätigen Sie Ihre E-Mail-Adresse für { $brand }
letter-verification-heading = Bestätigen Sie Ihre Registrierung
letter-verification-lead = Mit dieser Adresse wurde ein Unternehmen bei { $brand } registriert. Prüfen und bestätigen Sie die Angaben, um das Konto zu aktivieren.
letter-verification-company = Als Name des Unternehmens wurde „{ $company }“ eingegeben.
letter-verification-action = Prüfen und bestätigen
letter-verification-note = Der Link ist { $lifetime } gültig.
letter-verification-warning = Falls Sie sich nicht registriert haben, ignorieren Sie diese E-Mail. Ohne Ihre Bestätigung wird nichts aktiviert.

letter-already-registered-subject = Sie haben bereits ein Konto bei { $brand }
letter-already-registered-heading = Sie haben bereits ein Konto
letter-already-registered-lead = Jemand hat versucht, mit dieser Adresse ein Unternehmen bei { $brand } zu registrieren. Für die Adresse gibt es bereits ein Konto.
letter-already-registered-action = Anmelden
letter-already-registered-note = An Ihrem Konto hat sich nichts geändert.
letter-already-registered-warning = Falls Sie das nicht waren, ignorieren Sie diese E-Mail.

letter-already-customer-subject = Ihre Registrierung bei { $brand }
letter-already-customer-heading = Sie bestellen bereits für ein Unternehmen
letter-already-customer-lead = Jemand hat versucht, mit dieser Adresse ein Unternehmen bei { $brand } zu registrieren. Die Adresse gehört in unserem Shop bereits zu einem Unternehmen.
letter-already-customer-note = Es hat sich nichts geändert. Bitten Sie dieses Unternehmen oder uns um Zugang.
letter-already-customer-warning = Falls Sie das nicht waren, ignorieren Sie diese E-Mail.

letter-account-inactive-subject = Ihre Registrierung bei { $brand }
letter-account-inactive-heading = Mit dieser Adresse ist keine Registrierung möglich
letter-account-inactive-lead = Jemand wollte mit dieser Adresse ein Unternehmen bei { $brand } registrieren. Das zugehörige Konto haben wir geschlossen.
letter-account-inactive-note = Es hat sich nichts geändert. Kontaktieren Sie uns, damit wir das Konto wieder öffnen.
letter-account-inactive-warning = Falls Sie das nicht waren, ignorieren Sie diese E-Mail.

letter-approved-subject = { $company } wurde bei { $brand } freigegeben
letter-approved-heading = Ihre Registrierung wurde freigegeben
letter-approved-lead = { $company } hat jetzt ein Konto bei { $brand }, und Sie sind Admin des Unternehmens.
letter-approved-action = Anmelden
letter-approved-note = Nach der Anmeldung können Sie Standorte hinzufügen und Ihr Team einladen.
letter-approved-warning = Falls Sie dieses Unternehmen nicht registriert haben, kontaktieren Sie uns bitte.

letter-rejected-subject = Ihre Registrierung bei { $brand }
letter-rejected-heading = Wir konnten Ihre Registrierung nicht freigeben
letter-rejected-lead = Leider konnten wir für { $company } kein Konto bei { $brand } freigeben.
letter-rejected-note = Begründung: { $reason }
letter-rejected-warning = Falls sich etwas geändert hat, können Sie sich anmelden und das Unternehmen erneut registrieren.

letter-registration-deleted-subject = Ihre Registrierung bei { $brand }
letter-registration-deleted-heading = Ihre Registrierung wurde entfernt
letter-registration-deleted-lead = Wir haben die Registrierung von { $company } bei { $brand } entfernt, ohne darüber zu entscheiden.
letter-registration-deleted-action = Erneut registrieren
letter-registration-deleted-note = Sie können sich jederzeit erneut registrieren.
letter-registration-deleted-warning = Falls Sie das nicht erwartet haben, kontaktieren Sie uns.

letter-invitation-subject = Ihre Einladung zu { $company } bei { $brand }
letter-invitation-heading = Treten Sie { $company } bei
letter-invitation-lead = Sie sind eingeladen, für { $company } bei { $brand } zu bestellen. Melden Sie sich mit dieser Adresse an, um zu antworten. Ein Konto brauchen Sie dafür noch nicht.
letter-invitation-action = Einladung ansehen
letter-invitation-note = Die Einladung ist { $lifetime } gültig.
letter-invitation-warning = Falls Sie dieses Unternehmen nicht kennen, ignorieren Sie diese E-Mail.

letter-member-removed-subject = Sie sind bei { $brand } nicht mehr Mitglied von { $company }
letter-member-removed-heading = Sie wurden aus { $company } entfernt
letter-member-removed-lead = Ein Admin hat Sie bei { $brand } aus dem Team von { $company } entfernt.
letter-member-removed-note = Ihr Konto und Ihre anderen Unternehmen bleiben unverändert.
letter-member-removed-warning = Falls das ein Versehen war, bitten Sie einen Admin des Unternehmens um eine neue Einladung.

letter-admin-changed-subject = Ein Admin-Konto bei { $brand } wurde angelegt oder geändert
letter-admin-changed-heading = { $change }
letter-admin-changed-lead = { $actor } hat dies für das Admin-Konto { $admin } bei { $brand } veranlasst.
letter-admin-changed-action = Audit-Protokoll öffnen
letter-admin-changed-note = Inhaber werden benachrichtigt, wenn einer von ihnen ein Mitarbeiterkonto anlegt, ändert oder löscht.
letter-admin-changed-warning = Falls Sie das nicht erwartet haben, fragen Sie nach, und deaktivieren Sie im Zweifel beide Konten.

letter-welcome-subject = Bestätigen Sie Ihre E-Mail-Adresse für { $brand }
letter-welcome-heading = Ihr Konto ist eingerichtet
letter-welcome-lead = { $brand } hat für diese Adresse ein Konto eingerichtet. Bestätigen Sie die Adresse, um sich anmelden zu können.
letter-welcome-action = Adresse bestätigen
letter-welcome-note = Der Link ist { $lifetime } gültig. Danach erhalten Sie einen neuen, wenn Sie sich anmelden.
letter-welcome-warning = Falls Sie das nicht erwartet haben, ignorieren Sie diese E-Mail.

letter-email-change-subject = Bestätigen Sie Ihre neue E-Mail-Adresse für { $brand }
letter-email-change-heading = Bestätigen Sie Ihre neue Adresse
letter-email-change-lead = Jemand möchte ein Konto bei { $brand } auf diese Adresse umstellen.
letter-email-change-action = Prüfen und bestätigen
letter-email-change-note = Der Link ist { $lifetime } gültig.
letter-email-change-warning = Falls Sie das nicht veranlasst haben, ignorieren Sie diese E-Mail. Ohne Ihre Bestätigung ändert sich nichts.

letter-email-change-code-subject = { letter-email-change-subject }
letter-email-change-code-heading = { letter-email-change-heading }
letter-email-change-code-lead = Jemand möchte ein Konto bei { $brand } auf diese Adresse umstellen. Falls Sie das waren, geben Sie diesen Code auf Ihrer Profilseite ein, im selben Browser:
letter-email-change-code-action = Oder mit diesem Link prüfen und bestätigen
letter-email-change-code-note = Der Code gilt einige Minuten, der Link { $lifetime }. In einem nicht angemeldeten Browser entfernt der Link außerdem Ihr Passwort und Ihre Passkeys.
letter-email-change-code-warning = Falls Sie das nicht veranlasst haben, ignorieren Sie diese E-Mail, und geben Sie den Code nicht weiter.

letter-email-changed-subject = Ihre E-Mail-Adresse bei { $brand } wurde geändert
letter-email-changed-heading = Ihre E-Mail-Adresse wurde geändert
letter-email-changed-lead = Ihr Konto bei { $brand } verwendet jetzt { $new }.
letter-email-changed-note = Anmeldecodes gehen nicht mehr an diese Adresse.
letter-email-changed-warning = Falls Sie das nicht veranlasst haben, kontaktieren Sie uns umgehend.

## What the logs call each letter

mail-kind-already-registered = Hinweis auf bestehendes Konto
mail-kind-already-customer = Hinweis an Bestandskunden
mail-kind-approved = Freigabe
mail-kind-email-change = Link für neue Adresse
mail-kind-email-changed = Hinweis auf Adressänderung
mail-kind-invitation = Einladung
mail-kind-login-code = Anmeldecode
mail-kind-rejected = Ablehnung
mail-kind-verification = Registrierungslink
mail-kind-welcome = Bestätigungslink
mail-kind-access-ended = Hinweis auf Abmeldung
mail-kind-device-trusted = Hinweis auf vertrauenswürdiges Gerät
mail-kind-password-removed = Hinweis auf entferntes Passwort
mail-kind-password-reset = Hinweis auf zurückgesetztes Passwort
mail-kind-password-set = Hinweis auf neues Passwort
mail-kind-recovery-code = Rücksetzcode
mail-kind-sign-in-link = Anmeldelink
mail-kind-step-up-code = Bestätigungscode
mail-kind-enrolment-code = Code für neue Adresse
mail-kind-mobile-added = Hinweis auf neue Nummer
mail-kind-mobile-removed = Hinweis auf entfernte Nummer
mail-kind-account-inactive = Hinweis auf geschlossenes Konto
mail-kind-admin-changed = Hinweis auf Admin-Änderung
mail-kind-email-change-code = Link und Code für neue Adresse
mail-kind-locked-sign-in-link = Anmeldelink während einer Sperre
mail-kind-member-removed = Hinweis auf Entfernung
mail-kind-registration-deleted = Hinweis auf gelöschte Registrierung
mail-kind-reset-unverified = Hinweis auf unbestätigte Adresse
