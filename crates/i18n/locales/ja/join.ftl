
## Asking to join an existing company

register-join = 参加をリクエスト
register-join-offer = この会社にお勤めですか？
join-lead = お勤め先がすでに取引先の場合、その会社の管理者が参加を承認できます。
join-confirm-lead = { $company }の管理者に、お名前（{ $name }）とメールアドレス（{ $email }）が表示されます。
join-confirm = リクエストを送信
notice-join-link-sent = { $email }にリンクを送信しています。リンクを開くとリクエストが送られます。
join-asked-sent = リクエストを送信しました。結果はメールでお知らせします。
join-asked-waiting = 以前のリクエストが回答待ちです。
join-asked-declined = 以前のリクエストが却下されたため、今回は送信されていません。社内の方に招待を依頼してください。
join-asked-member = すでにこの会社のメンバーです。
join-requests = 参加リクエスト
join-requests-lead = いずれもメールアドレスは確認済みです。誰でもリクエストできるため、ご存じの方のみ承認してください。
join-approve-lead = { $email }がこの役割でメンバーになります。
join-waiting = 回答待ち
join-decline = 却下
join-declined = 却下
ask-decline-join = { $email }のリクエストを却下しますか？本人に通知されますが、誰が却下したかは伝わりません。
notice-join-approved = { $name }をメンバーに追加しました。
notice-join-declined = リクエストを却下しました。
rule-inactive-asker = この方のアカウントは無効または削除済みのため、参加できません。
rule-join-inactive-company = この会社は利用停止中またはアーカイブ済みです。追加する前に復元してください。
event-join-link-request = 参加リクエストのリンク
event-join-requested = 参加をリクエスト
event-join-declined = 参加リクエストを却下

## Mails

mail-kind-join-link = 参加リクエストのリンク
letter-join-link-subject = 【{ $brand }】参加リクエストをご確認ください
letter-join-link-heading = 参加リクエストの確認
letter-join-link-lead = このメールアドレスで、{ $brand }の会社への参加がリクエストされました。
letter-join-link-action = リクエストを確認
letter-join-link-note = リンクの有効期間は{ $lifetime }です。
letter-join-link-warning = お心当たりがない場合は、このメールを無視してください。確認しない限り、会社には何も通知されません。
mail-kind-join-requested = 参加リクエスト
letter-join-requested-subject = { $company }への参加リクエスト
letter-join-requested-heading = 参加リクエストが届いています
letter-join-requested-lead = { $email }が、{ $brand }の{ $company }への参加をリクエストしています。
letter-join-requested-action = 承認または却下
letter-join-requested-note = 承認するまで、会社の情報が相手に表示されることはありません。
letter-join-requested-warning = 誰でもリクエストできます。メンバーは会社名義で注文できるため、ご存じの方のみ承認してください。
mail-kind-join-approved = 参加リクエストの承認
letter-join-approved-subject = 【{ $brand }】{ $company }のメンバーになりました
letter-join-approved-heading = リクエストが承認されました
letter-join-approved-lead = { $brand }で{ $company }のメンバーになりました。
letter-join-approved-action = ログイン
letter-join-approved-note = このメールアドレスでログインしてください。
letter-join-approved-warning = お心当たりがない場合は、当社までご連絡ください。
mail-kind-join-declined = 参加リクエストの却下
letter-join-declined-subject = 【{ $brand }】参加リクエストについて
letter-join-declined-heading = リクエストは承認されませんでした
letter-join-declined-lead = { $brand }の{ $company }への参加リクエストは承認されませんでした。
letter-join-declined-note = この会社にお勤めの場合は、社内の方に招待を依頼してください。
letter-join-declined-warning = 同名の別会社の場合は、会社名に所在地を加えて登録してください。
