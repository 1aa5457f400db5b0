# Every letter may use $brand, $lifetime (of its code or link) and $requested (a date and time).

mail-footer = { $brand } · Demandé le { $requested }

letter-login-code-subject = Votre code de connexion { $brand }
letter-login-code-heading = Votre code de connexion
letter-login-code-lead = Saisissez ce code pour vous connecter à { $brand } :
letter-login-code-action = Ou se connecter avec ce lien
letter-login-code-note = Ce code à usage unique expire dans { $lifetime }. Si vous en avez demandé plusieurs, utilisez le plus récent.
letter-login-code-warning = Ne communiquez jamais cet e-mail ni son code : nous ne vous les demanderons jamais. Si vous n’avez pas demandé ce code, ignorez cet e-mail.

letter-sign-in-link-subject = Votre lien de connexion { $brand }
letter-sign-in-link-heading = Votre lien de connexion
letter-sign-in-link-lead = Utilisez ce lien pour vous connecter à { $brand }.
letter-sign-in-link-action = Se connecter
letter-sign-in-link-note = Il expire dans { $lifetime }.
letter-sign-in-link-warning = Ne transférez pas cet e-mail : toute personne qui a ce lien peut se connecter à votre place. Si vous ne l’attendiez pas, ignorez-le.

letter-locked-sign-in-link-subject = Votre lien de connexion { $brand }
letter-locked-sign-in-link-heading = Les codes sont temporairement bloqués
letter-locked-sign-in-link-lead = Trop de codes incorrects ont été saisis pour votre compte { $brand } : aucun code ne fonctionnera pendant { $wait }. D’ici là, seul ce lien permet de vous connecter.
letter-locked-sign-in-link-action = Se connecter
letter-locked-sign-in-link-note = Il expire dans { $lifetime }.
letter-locked-sign-in-link-warning = Ne transférez pas cet e-mail : toute personne qui a ce lien peut se connecter à votre place. Si vous ne l’avez pas demandé, ignorez-le.

letter-step-up-code-subject = Votre code de confirmation { $brand }
letter-step-up-code-heading = Confirmez votre identité
letter-step-up-code-lead = Votre lien de connexion a été ouvert sur un appareil que nous ne connaissons pas. Saisissez ce code sur cet appareil :
letter-step-up-code-note = Ce code à usage unique expire dans { $lifetime }.
letter-step-up-code-warning = Ne communiquez ce code à personne : nous ne vous le demanderons jamais. Si vous n’avez pas ouvert le lien, quelqu’un d’autre le détient : contactez-nous.

letter-recovery-code-subject = Votre code de réinitialisation du mot de passe { $brand }
letter-recovery-code-heading = Réinitialisez votre mot de passe
letter-recovery-code-lead = Saisissez ce code pour choisir un nouveau mot de passe pour { $brand } :
letter-recovery-code-note = Ce code à usage unique expire dans { $lifetime }. Il ne permet pas de vous connecter.
letter-recovery-code-warning = Ne communiquez ce code à personne : nous ne vous le demanderons jamais. Si vous ne l’avez pas demandé, ignorez cet e-mail.

letter-reset-unverified-subject = Vérifiez votre adresse avant de définir un mot de passe { $brand }
letter-reset-unverified-heading = Votre adresse n’est pas encore vérifiée
letter-reset-unverified-lead = Quelqu’un a demandé un code de réinitialisation du mot de passe pour votre compte { $brand }. Nous ne pouvons pas en envoyer tant que cette adresse n’est pas vérifiée.
letter-reset-unverified-action = Se connecter
letter-reset-unverified-note = Ouvrez le lien de vérification que nous vous avons déjà envoyé. Si vous l’avez perdu, connectez-vous pour en recevoir un nouveau, ou contactez-nous.
letter-reset-unverified-warning = Si ce n’était pas vous, ignorez cet e-mail.

letter-enrolment-code-subject = Votre code de confirmation { $brand }
letter-enrolment-code-heading = Confirmez votre adresse
letter-enrolment-code-lead = Saisissez ce code pour ajouter cette adresse à votre compte { $brand } :
letter-enrolment-code-note = Ce code à usage unique expire dans { $lifetime }.
letter-enrolment-code-warning = Ne communiquez ce code à personne : nous ne vous le demanderons jamais. Si vous ne l’avez pas demandé, ignorez cet e-mail.

letter-mobile-added-subject = Un numéro de mobile permet désormais de se connecter à votre compte { $brand }
letter-mobile-added-heading = Un numéro de mobile a été confirmé
letter-mobile-added-lead = Les codes envoyés par SMS au { $new } permettent désormais de se connecter à votre compte { $brand }.
letter-mobile-added-action = Voir vos paramètres de sécurité
letter-mobile-added-note = Si c’était vous, vous n’avez rien à faire.
letter-mobile-added-warning = Si ce n’était pas vous, retirez ce numéro de votre profil, déconnectez-vous partout ailleurs et contactez-nous.

letter-mobile-removed-subject = Un numéro de mobile ne permet plus de se connecter à votre compte { $brand }
letter-mobile-removed-heading = Votre numéro de mobile a été retiré
letter-mobile-removed-lead = Vous ne pouvez plus vous connecter à { $brand } par SMS.
letter-mobile-removed-action = Voir vos paramètres de sécurité
letter-mobile-removed-note = Vous pouvez à tout moment confirmer un numéro dans votre profil.
letter-mobile-removed-warning = Si vous ne vous y attendiez pas, contactez-nous.

letter-password-set-subject = Un mot de passe a été défini pour votre compte { $brand }
letter-password-set-heading = Votre mot de passe a été défini
letter-password-set-lead = Un nouveau mot de passe a été défini pour votre compte { $brand }.
letter-password-set-action = Voir vos paramètres de sécurité
letter-password-set-note = Si c’était vous, vous n’avez rien à faire.
letter-password-set-warning = Si ce n’était pas vous, réinitialisez votre mot de passe depuis la page de connexion, ce qui fermera toutes les sessions, et contactez-nous.

letter-password-removed-subject = Votre mot de passe { $brand } a été supprimé
letter-password-removed-heading = Votre mot de passe a été supprimé
letter-password-removed-lead = Votre compte { $brand } n’a plus de mot de passe.
letter-password-removed-action = Voir vos paramètres de sécurité
letter-password-removed-note = Vous pouvez à tout moment en définir un nouveau.
letter-password-removed-warning = Si vous ne vous y attendiez pas, contactez-nous.

letter-password-reset-subject = Votre mot de passe { $brand } a été réinitialisé
letter-password-reset-heading = Votre mot de passe a été réinitialisé
letter-password-reset-lead = Le mot de passe de votre compte { $brand } a été réinitialisé à l’aide d’un code.
letter-password-reset-note = Toutes les sessions sont fermées, et les jetons d’API, codes et liens de connexion ne fonctionnent plus. Si un numéro de mobile figure dans votre profil, il permet toujours de se connecter : vérifiez que c’est bien le vôtre.
letter-password-reset-warning = Si ce n’était pas vous, quelqu’un peut lire vos e-mails ou vos SMS. Sécurisez-les, puis réinitialisez à nouveau le mot de passe et contactez-nous.

letter-device-trusted-subject = Un appareil de confiance a été ajouté à votre compte { $brand }
letter-device-trusted-heading = Un appareil de confiance a été ajouté
letter-device-trusted-lead = Les liens de connexion à votre compte { $brand } fonctionnent désormais sans code sur un appareil de plus.
letter-device-trusted-action = Voir vos appareils
letter-device-trusted-note = Si c’était vous, vous n’avez rien à faire.
letter-device-trusted-warning = Si ce n’était pas vous, déconnectez-vous partout ailleurs depuis cette page et contactez-nous.

letter-access-ended-subject = Votre compte { $brand } a été déconnecté ailleurs
letter-access-ended-heading = Une session a été fermée
letter-access-ended-lead = Au moins une session a été fermée, ou un jeton d’API révoqué, depuis la page Sécurité de votre compte { $brand }.
letter-access-ended-note = Si c’était vous, vous n’avez rien à faire.
letter-access-ended-warning = Si ce n’était pas vous, connectez-vous, vérifiez votre page Sécurité et contactez-nous.

letter-verification-subject = Vérifiez votre adresse e-mail pour { $brand }
letter-verification-heading = Confirmez votre demande d’inscription
letter-verification-lead = Une entreprise a été inscrite chez { $brand } avec cette adresse. Vérifiez les informations et confirmez-les pour activer le compte.
letter-verification-company = Le nom d’entreprise saisi est « { $company } ».
letter-verification-action = Vérifier et confirmer
letter-verification-note = Le lien expire dans { $lifetime }.
letter-verification-warning = Si cette demande ne vient pas de vous, ignorez cet e-mail. Rien ne sera activé sans votre confirmation.

letter-already-registered-subject = Vous avez déjà un compte chez { $brand }
letter-already-registered-heading = Vous avez déjà un compte
letter-already-registered-lead = Quelqu’un a tenté d’inscrire une entreprise chez { $brand } avec cette adresse, pour laquelle un compte existe déjà.
letter-already-registered-action = Se connecter
letter-already-registered-note = Votre compte n’a pas été modifié.
letter-already-registered-warning = Si ce n’était pas vous, ignorez cet e-mail.

letter-already-customer-subject = Votre demande d’inscription chez { $brand }
letter-already-customer-heading = Vous commandez déjà pour une entreprise
letter-already-customer-lead = Quelqu’un a tenté d’inscrire une entreprise chez { $brand } avec cette adresse, qui appartient déjà à une entreprise dans notre boutique.
letter-already-customer-note = Rien n’a changé. Pour obtenir un accès, contactez cette entreprise ou contactez-nous.
letter-already-customer-warning = Si ce n’était pas vous, ignorez cet e-mail.

letter-account-inactive-subject = Votre demande d’inscription chez { $brand }
letter-account-inactive-heading = Inscription impossible avec cette adresse
letter-account-inactive-lead = Quelqu’un a tenté d’inscrire une entreprise chez { $brand } avec cette adresse, dont nous avons fermé le compte.
letter-account-inactive-note = Rien n’a changé. Contactez-nous pour faire rouvrir le compte.
letter-account-inactive-warning = Si ce n’était pas vous, ignorez cet e-mail.

letter-approved-subject = Votre demande pour { $company } est approuvée chez { $brand }
letter-approved-heading = Votre demande est approuvée
letter-approved-lead = { $company } a désormais un compte chez { $brand }, et vous en êtes l’administrateur.
letter-approved-action = Se connecter
letter-approved-note = Après connexion, vous pourrez ajouter des établissements et inviter vos collègues.
letter-approved-warning = Si vous n’avez pas inscrit cette entreprise, veuillez nous contacter.

letter-rejected-subject = Votre demande d’inscription chez { $brand }
letter-rejected-heading = Nous n’avons pas pu approuver votre demande
letter-rejected-lead = Nous sommes désolés : l’ouverture d’un compte chez { $brand } pour { $company } n’a pas été approuvée.
letter-rejected-note = Motif : { $reason }
letter-rejected-warning = Si la situation a changé, vous pouvez vous connecter et faire une nouvelle demande.

letter-registration-deleted-subject = Votre demande d’inscription chez { $brand }
letter-registration-deleted-heading = Votre demande a été supprimée
letter-registration-deleted-lead = Nous avons supprimé la demande faite pour { $company } chez { $brand } sans prendre de décision à son sujet.
letter-registration-deleted-action = Refaire une demande
letter-registration-deleted-note = Vous pouvez à tout moment faire une nouvelle demande.
letter-registration-deleted-warning = Si vous ne vous y attendiez pas, contactez-nous.

letter-invitation-subject = Invitation à rejoindre { $company } chez { $brand }
letter-invitation-heading = Rejoignez { $company }
letter-invitation-lead = Vous avez reçu une invitation à commander pour { $company } chez { $brand }. Connectez-vous avec cette adresse pour y répondre ; il n’est pas nécessaire d’avoir déjà un compte.
letter-invitation-action = Voir l’invitation
letter-invitation-note = L’invitation expire dans { $lifetime }.
letter-invitation-warning = Si vous ne connaissez pas cette entreprise, ignorez cet e-mail.

letter-member-removed-subject = Vous n’êtes plus membre de l’entreprise { $company } chez { $brand }
letter-member-removed-heading = Vous ne faites plus partie de l’équipe { $company }
letter-member-removed-lead = Un administrateur a retiré votre compte de l’équipe { $company } chez { $brand }.
letter-member-removed-note = Rien d’autre ne change pour votre compte ni pour vos éventuelles autres entreprises.
letter-member-removed-warning = S’il s’agit d’une erreur, demandez à un administrateur de cette entreprise de vous inviter à nouveau.

letter-admin-changed-subject = Un compte administrateur { $brand } a été créé ou modifié
letter-admin-changed-heading = { $change }
letter-admin-changed-lead = { $actor } a effectué cette action sur le compte administrateur { $admin } chez { $brand }.
letter-admin-changed-action = Ouvrir le journal d’audit
letter-admin-changed-note = Les propriétaires sont informés lorsque l’un d’eux crée, modifie ou efface le compte d’un membre du personnel.
letter-admin-changed-warning = Si vous ne vous y attendiez pas, interrogez cette personne et, en cas de doute, désactivez les deux comptes.

letter-welcome-subject = Vérifiez votre adresse e-mail pour { $brand }
letter-welcome-heading = Votre compte est prêt
letter-welcome-lead = { $brand } a créé un compte pour cette adresse. Confirmez-la pour pouvoir vous connecter.
letter-welcome-action = Confirmer mon adresse
letter-welcome-note = Le lien expire dans { $lifetime }. Passé ce délai, connectez-vous pour en recevoir un nouveau.
letter-welcome-warning = Si vous ne vous y attendiez pas, ignorez cet e-mail.

letter-email-change-subject = Confirmez votre nouvelle adresse e-mail pour { $brand }
letter-email-change-heading = Confirmez votre nouvelle adresse
letter-email-change-lead = Quelqu’un a demandé à transférer un compte { $brand } vers cette adresse.
letter-email-change-action = Vérifier et confirmer
letter-email-change-note = Le lien expire dans { $lifetime }.
letter-email-change-warning = Si vous ne l’avez pas demandé, ignorez cet e-mail. Rien ne changera sans votre confirmation.

letter-email-change-code-subject = { letter-email-change-subject }
letter-email-change-code-heading = { letter-email-change-heading }
letter-email-change-code-lead = Quelqu’un a demandé à transférer un compte { $brand } vers cette adresse. Si c’était vous, saisissez ce code sur votre page de profil, dans le navigateur où vous l’avez demandé :
letter-email-change-code-action = Ou vérifier et confirmer avec ce lien
letter-email-change-code-note = Le code est valable quelques minutes, et le lien { $lifetime }. Dans un navigateur non connecté, le lien supprime aussi votre mot de passe et vos clés d’accès.
letter-email-change-code-warning = Si vous ne l’avez pas demandé, ignorez cet e-mail et ne communiquez son code à personne.

letter-email-changed-subject = L’adresse e-mail de votre compte { $brand } a été modifiée
letter-email-changed-heading = Votre adresse e-mail a été modifiée
letter-email-changed-lead = Votre compte { $brand } utilise désormais { $new }.
letter-email-changed-note = Les codes de connexion ne sont plus envoyés à l’adresse qui reçoit ce message.
letter-email-changed-warning = Si vous ne l’avez pas demandé, contactez-nous immédiatement.

## What the logs call each letter

mail-kind-already-registered = Avis de compte existant
mail-kind-already-customer = Avis de client existant
mail-kind-approved = Approbation
mail-kind-email-change = Lien pour une nouvelle adresse
mail-kind-email-changed = Avis de changement d’adresse
mail-kind-invitation = Invitation
mail-kind-login-code = Code de connexion
mail-kind-rejected = Refus
mail-kind-verification = Lien de confirmation de la demande
mail-kind-welcome = Lien de vérification
mail-kind-access-ended = Avis de déconnexion
mail-kind-device-trusted = Avis d’appareil de confiance
mail-kind-password-removed = Avis de suppression du mot de passe
mail-kind-password-reset = Avis de réinitialisation du mot de passe
mail-kind-password-set = Avis de nouveau mot de passe
mail-kind-recovery-code = Code de réinitialisation
mail-kind-sign-in-link = Lien de connexion
mail-kind-step-up-code = Code de confirmation
mail-kind-enrolment-code = Code pour une nouvelle adresse
mail-kind-mobile-added = Avis de nouveau numéro
mail-kind-mobile-removed = Avis de retrait d’un numéro
mail-kind-account-inactive = Avis de compte fermé
mail-kind-admin-changed = Avis de modification d’un administrateur
mail-kind-email-change-code = Lien et code pour une nouvelle adresse
mail-kind-locked-sign-in-link = Lien de connexion pendant un blocage
mail-kind-member-removed = Avis de retrait d’un membre
mail-kind-registration-deleted = Avis de demande supprimée
mail-kind-reset-unverified = Avis d’adresse non vérifiée
