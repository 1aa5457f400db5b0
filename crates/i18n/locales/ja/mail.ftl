# Every letter may use $brand, $lifetime (of its code or link) and $requested (a date and time).

mail-footer = { $brand } · リクエスト日時：{ $requested }

letter-login-code-subject = 【{ $brand }】ログインコードのお知らせ
letter-login-code-heading = ログインコード
letter-login-code-lead = { $brand }にログインするには、次のコードを入力してください。
letter-login-code-action = またはこのリンクからログイン
letter-login-code-note = コードは{ $lifetime }以内に1回のみ使用できます。複数回リクエストした場合は、最新のコードをお使いください。
letter-login-code-warning = このメールやコードは誰にも共有しないでください。当社からお尋ねすることはありません。お心当たりがない場合は、このメールを破棄してください。

letter-sign-in-link-subject = 【{ $brand }】ログインリンクのお知らせ
letter-sign-in-link-heading = ログインリンク
letter-sign-in-link-lead = 次のリンクから{ $brand }にログインできます。
letter-sign-in-link-action = ログイン
letter-sign-in-link-note = リンクは{ $lifetime }後に無効になります。
letter-sign-in-link-warning = このメールは転送しないでください。リンクがあれば、誰でもお客様としてログインできます。お心当たりがない場合は、このメールを破棄してください。

letter-locked-sign-in-link-subject = 【{ $brand }】ログインリンクのお知らせ
letter-locked-sign-in-link-heading = コードは一時的に使用できません
letter-locked-sign-in-link-lead = { $brand }のアカウントで誤ったコードが続いたため、{ $wait }の間コードを使用できません。それまでは、このリンクからのみログインできます。
letter-locked-sign-in-link-action = ログイン
letter-locked-sign-in-link-note = リンクは{ $lifetime }後に無効になります。
letter-locked-sign-in-link-warning = このメールは転送しないでください。リンクがあれば、誰でもお客様としてログインできます。お心当たりがない場合は、このメールを破棄してください。

letter-step-up-code-subject = 【{ $brand }】確認コードのお知らせ
letter-step-up-code-heading = 本人確認
letter-step-up-code-lead = ログインリンクが未登録の端末で開かれました。その端末で次のコードを入力してください。
letter-step-up-code-note = コードは{ $lifetime }以内に1回のみ使用できます。
letter-step-up-code-warning = このコードは誰にも教えないでください。当社からお尋ねすることはありません。リンクを開いた覚えがない場合は、第三者がリンクを入手していますので、当社までご連絡ください。

letter-recovery-code-subject = 【{ $brand }】パスワード再設定コードのお知らせ
letter-recovery-code-heading = パスワードの再設定
letter-recovery-code-lead = { $brand }の新しいパスワードを設定するには、次のコードを入力してください。
letter-recovery-code-note = コードは{ $lifetime }以内に1回のみ使用できます。このコードではログインできません。
letter-recovery-code-warning = このコードは誰にも教えないでください。当社からお尋ねすることはありません。お心当たりがない場合は、このメールを破棄してください。

letter-reset-unverified-subject = 【{ $brand }】パスワード設定の前にメールアドレスをご確認ください
letter-reset-unverified-heading = メールアドレスが未確認です
letter-reset-unverified-lead = { $brand }のアカウントについて、パスワード再設定コードのリクエストがありました。このアドレスの確認が済むまで、コードはお送りできません。
letter-reset-unverified-action = ログイン
letter-reset-unverified-note = 以前お送りした確認リンクを開いてください。見つからない場合は、ログインして再送信するか、当社までご連絡ください。
letter-reset-unverified-warning = お心当たりがない場合は、このメールを破棄してください。

letter-enrolment-code-subject = 【{ $brand }】確認コードのお知らせ
letter-enrolment-code-heading = メールアドレスの確認
letter-enrolment-code-lead = このメールアドレスを{ $brand }のアカウントに追加するには、次のコードを入力してください。
letter-enrolment-code-note = コードは{ $lifetime }以内に1回のみ使用できます。
letter-enrolment-code-warning = このコードは誰にも教えないでください。当社からお尋ねすることはありません。お心当たりがない場合は、このメールを破棄してください。

letter-mobile-added-subject = 【{ $brand }】ログイン用の携帯電話番号が追加されました
letter-mobile-added-heading = 携帯電話番号が確認されました
letter-mobile-added-lead = { $new }にSMSで届くコードで、{ $brand }のアカウントにログインできるようになりました。
letter-mobile-added-action = セキュリティ設定を確認
letter-mobile-added-note = ご本人による操作であれば、対応は不要です。
letter-mobile-added-warning = お心当たりがない場合は、プロフィールでこの番号を削除し、他のすべての端末からログアウトしたうえで、当社までご連絡ください。

letter-mobile-removed-subject = 【{ $brand }】ログイン用の携帯電話番号が削除されました
letter-mobile-removed-heading = 携帯電話番号が削除されました
letter-mobile-removed-lead = { $brand }にSMSでログインすることはできなくなりました。
letter-mobile-removed-action = セキュリティ設定を確認
letter-mobile-removed-note = 携帯電話番号は、プロフィールでいつでも登録できます。
letter-mobile-removed-warning = お心当たりがない場合は、当社までご連絡ください。

letter-password-set-subject = 【{ $brand }】パスワードが設定されました
letter-password-set-heading = パスワードが設定されました
letter-password-set-lead = { $brand }のアカウントに新しいパスワードが設定されました。
letter-password-set-action = セキュリティ設定を確認
letter-password-set-note = ご本人による操作であれば、対応は不要です。
letter-password-set-warning = お心当たりがない場合は、ログインページからパスワードを再設定し、当社までご連絡ください。再設定すると、すべての端末からログアウトされます。

letter-password-removed-subject = 【{ $brand }】パスワードが削除されました
letter-password-removed-heading = パスワードが削除されました
letter-password-removed-lead = { $brand }のアカウントからパスワードが削除されました。
letter-password-removed-action = セキュリティ設定を確認
letter-password-removed-note = 新しいパスワードはいつでも設定できます。
letter-password-removed-warning = お心当たりがない場合は、当社までご連絡ください。

letter-password-reset-subject = 【{ $brand }】パスワードが再設定されました
letter-password-reset-heading = パスワードが再設定されました
letter-password-reset-lead = { $brand }のアカウントのパスワードが、コードを使って再設定されました。
letter-password-reset-note = すべてのセッション、APIトークン、コード、ログインリンクが無効になりました。プロフィールの携帯電話番号では引き続きログインできるため、ご自身の番号かどうかをご確認ください。
letter-password-reset-warning = お心当たりがない場合は、第三者がお客様のメールまたはSMSを読める状態です。それらの安全を確保してからパスワードをもう一度再設定し、当社までご連絡ください。

letter-device-trusted-subject = 【{ $brand }】信頼済みの端末が追加されました
letter-device-trusted-heading = 信頼済みの端末が追加されました
letter-device-trusted-lead = { $brand }のアカウントで、ログインリンクをコードなしで使用できる端末が1台追加されました。
letter-device-trusted-action = 端末を確認
letter-device-trusted-note = ご本人による操作であれば、対応は不要です。
letter-device-trusted-warning = お心当たりがない場合は、リンク先のページで他のすべての端末からログアウトし、当社までご連絡ください。

letter-access-ended-subject = 【{ $brand }】他の端末からログアウトしました
letter-access-ended-heading = セッションが終了されました
letter-access-ended-lead = セキュリティページでの操作により、{ $brand }のアカウントのセッションまたはAPIトークンが1件以上無効になりました。
letter-access-ended-note = ご本人による操作であれば、対応は不要です。
letter-access-ended-warning = お心当たりがない場合は、ログインしてセキュリティページを確認し、当社までご連絡ください。

letter-verification-subject = 【{ $brand }】メールアドレスをご確認ください
letter-verification-heading = 登録内容の確認
letter-verification-lead = このメールアドレスで{ $brand }に会社が登録されました。アカウントを有効にするには、内容をご確認のうえ確定してください。
letter-verification-company = 入力された会社名は「{ $company }」です。
letter-verification-action = 内容を確認して確定
letter-verification-note = リンクは{ $lifetime }後に無効になります。
letter-verification-warning = お心当たりがない場合は、このメールを破棄してください。確定しない限り、アカウントは有効になりません。

letter-already-registered-subject = 【{ $brand }】すでにアカウントをお持ちです
letter-already-registered-heading = すでにアカウントをお持ちです
letter-already-registered-lead = このメールアドレスで{ $brand }に会社を登録しようとする操作がありましたが、このアドレスのアカウントはすでに存在します。
letter-already-registered-action = ログイン
letter-already-registered-note = アカウントは変更されていません。
letter-already-registered-warning = お心当たりがない場合は、このメールを破棄してください。

letter-already-customer-subject = 【{ $brand }】登録申請について
letter-already-customer-heading = すでに会社の担当者として登録されています
letter-already-customer-lead = このメールアドレスで{ $brand }に会社を登録しようとする操作がありましたが、このアドレスはすでにストア内の会社に登録されています。
letter-already-customer-note = 登録内容は変更されていません。ご利用については、その会社または当社にお問い合わせください。
letter-already-customer-warning = お心当たりがない場合は、このメールを破棄してください。

letter-account-inactive-subject = 【{ $brand }】登録申請について
letter-account-inactive-heading = このアドレスでは登録できません
letter-account-inactive-lead = このアドレスで{ $brand }に会社を登録しようとする操作がありましたが、このアドレスのアカウントは停止されています。
letter-account-inactive-note = 変更は行われていません。アカウントの再開をご希望の場合は、当社までご連絡ください。
letter-account-inactive-warning = お心当たりがない場合は、このメールを破棄してください。

letter-approved-subject = 【{ $brand }】{ $company }の登録申請が承認されました
letter-approved-heading = 登録申請が承認されました
letter-approved-lead = { $brand }に{ $company }のアカウントが作成され、お客様がその管理者になりました。
letter-approved-action = ログイン
letter-approved-note = ログインすると、拠点の追加や同僚の招待ができます。
letter-approved-warning = この会社を登録した覚えがない場合は、当社までご連絡ください。

letter-rejected-subject = 【{ $brand }】登録申請について
letter-rejected-heading = 登録申請を承認できませんでした
letter-rejected-lead = 誠に申し訳ございませんが、{ $brand }での{ $company }のアカウント開設は見送らせていただきました。
letter-rejected-note = 理由：{ $reason }
letter-rejected-warning = 状況が変わった場合は、ログインして再度申請いただけます。

letter-registration-deleted-subject = 【{ $brand }】登録申請について
letter-registration-deleted-heading = 登録申請が削除されました
letter-registration-deleted-lead = { $brand }での{ $company }の登録申請は、審査を行わずに削除されました。
letter-registration-deleted-action = もう一度申請する
letter-registration-deleted-note = いつでも再度申請いただけます。
letter-registration-deleted-warning = お心当たりがない場合は、当社までご連絡ください。

letter-invitation-subject = 【{ $brand }】{ $company }への招待が届いています
letter-invitation-heading = { $company }への参加
letter-invitation-lead = { $brand }で{ $company }の注文を行うメンバーとして招待されました。このメールアドレスでログインして、招待にご回答ください。事前のアカウント作成は不要です。
letter-invitation-action = 招待を表示
letter-invitation-note = 招待は{ $lifetime }後に無効になります。
letter-invitation-warning = この会社にお心当たりがない場合は、このメールを破棄してください。

letter-member-removed-subject = 【{ $brand }】{ $company }のメンバーから削除されました
letter-member-removed-heading = { $company }のメンバーから削除されました
letter-member-removed-lead = 管理者により、{ $brand }の{ $company }のチームから削除されました。
letter-member-removed-note = アカウントとほかの会社のメンバー登録に変更はありません。
letter-member-removed-warning = 誤りの場合は、その会社の管理者に再度の招待をご依頼ください。

letter-admin-changed-subject = 【{ $brand }】管理者アカウントが作成または変更されました
letter-admin-changed-heading = { $change }
letter-admin-changed-lead = { $actor }が、{ $brand }の管理者アカウント{ $admin }に対してこの操作を行いました。
letter-admin-changed-action = 監査ログを開く
letter-admin-changed-note = オーナーがスタッフのアカウントを作成、変更、または消去すると、他のオーナーに通知されます。
letter-admin-changed-warning = お心当たりがない場合は本人に確認し、不審であれば両方のアカウントを無効にしてください。

letter-welcome-subject = 【{ $brand }】メールアドレスをご確認ください
letter-welcome-heading = アカウントをご用意しました
letter-welcome-lead = { $brand }がこのメールアドレスのアカウントを作成しました。アドレスの確認を済ませると、ログインできるようになります。
letter-welcome-action = メールアドレスを確認
letter-welcome-note = リンクは{ $lifetime }後に無効になります。期限を過ぎた場合は、ログインして新しいリンクを取得してください。
letter-welcome-warning = お心当たりがない場合は、このメールを破棄してください。

letter-email-change-subject = 【{ $brand }】新しいメールアドレスをご確認ください
letter-email-change-heading = 新しいメールアドレスの確認
letter-email-change-lead = { $brand }のアカウントのメールアドレスを、このアドレスに変更するリクエストがありました。
letter-email-change-action = 内容を確認して確定
letter-email-change-note = リンクは{ $lifetime }後に無効になります。
letter-email-change-warning = お心当たりがない場合は、このメールを破棄してください。確定しない限り、何も変更されません。

letter-email-change-code-subject = { letter-email-change-subject }
letter-email-change-code-heading = { letter-email-change-heading }
letter-email-change-code-lead = { $brand }のアカウントのメールアドレスを、このアドレスに変更するリクエストがありました。ご本人の場合は、リクエストしたブラウザのプロフィールページで次のコードを入力してください。
letter-email-change-code-action = またはリンクから確認して確定
letter-email-change-code-note = コードは数分間、リンクは{ $lifetime }有効です。ログインしていないブラウザでリンクから確定すると、パスワードとパスキーも削除されます。
letter-email-change-code-warning = お心当たりがない場合は、このメールを破棄し、コードは誰にも教えないでください。

letter-email-changed-subject = 【{ $brand }】メールアドレスが変更されました
letter-email-changed-heading = メールアドレスが変更されました
letter-email-changed-lead = { $brand }のアカウントのメールアドレスが { $new } に変更されました。
letter-email-changed-note = 今後、ログインコードはこのアドレスには届きません。
letter-email-changed-warning = お心当たりがない場合は、至急当社までご連絡ください。

## What the logs call each letter

mail-kind-already-registered = 既存アカウントの通知
mail-kind-already-customer = 既存顧客の通知
mail-kind-approved = 承認通知
mail-kind-email-change = 新しいアドレスの確認リンク
mail-kind-email-changed = アドレス変更の通知
mail-kind-invitation = 招待
mail-kind-login-code = ログインコード
mail-kind-rejected = 却下通知
mail-kind-verification = 登録リンク
mail-kind-welcome = 確認リンク
mail-kind-access-ended = ログアウトの通知
mail-kind-device-trusted = 信頼済み端末の通知
mail-kind-password-removed = パスワード削除の通知
mail-kind-password-reset = パスワード再設定の通知
mail-kind-password-set = パスワード設定の通知
mail-kind-recovery-code = 再設定コード
mail-kind-sign-in-link = ログインリンク
mail-kind-step-up-code = 確認コード
mail-kind-enrolment-code = 新しい連絡先の確認コード
mail-kind-mobile-added = 携帯電話番号追加の通知
mail-kind-mobile-removed = 携帯電話番号削除の通知
mail-kind-account-inactive = アカウント停止の通知
mail-kind-admin-changed = 管理者変更の通知
mail-kind-email-change-code = 新アドレスの確認リンクとコード
mail-kind-locked-sign-in-link = ロック中のログインリンク
mail-kind-member-removed = メンバー削除の通知
mail-kind-registration-deleted = 登録申請削除の通知
mail-kind-reset-unverified = アドレス未確認の通知
