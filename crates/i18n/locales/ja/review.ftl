
## Reviewing an application

stage-awaiting-reply = 申請者の回答待ち
field-assignee = 審査担当
field-message = メッセージ
field-messages = メッセージ
review-reviewer = 審査の担当
review-reviewer-lead = 申請者の回答は担当者に通知され、他のスタッフはこの申請に案内されません。
review-assign = 審査担当を割り当てる
review-assigned-to = 審査担当：{ $name }
review-ask = 追加情報を依頼
review-ask-lead = 申請者にメールします。申請者が回答や書類を送ると、申請は承認待ちに戻ります。
review-ask-send = 質問を送信
review-history = メモと履歴
review-history-lead = メモが申請者に表示されることはありません。
review-message-note = メモ
review-message-question = 申請者への質問
review-message-reply = 申請者の回答
review-duplicates = 重複の可能性
review-no-duplicates = 名前、税務番号、住所、メールのドメインでは見つかりませんでした。
duplicate-similar-name = 名前が類似
duplicate-same-tax-id = 税務番号が同じ
duplicate-same-address = 住所が同じ
duplicate-same-mail-domain = メールのドメインが同じ
notice-asked = 申請者に質問を送信しています。
notice-next-application = { $company }：{ $outcome }こちらは次の申請です。
problem-no-such-reviewer = 有効なオーナーまたはマネージャーを選んでください。
event-registration-assignee-changed = 審査担当を変更
event-registration-note-added = 申請にメモを追加
event-registration-question = 追加情報を依頼
event-registration-reply = 申請者が回答

## Checks in VIES

tax-check-title = 税務番号の確認
tax-check-valid = VIESで有効
tax-check-invalid = VIESで無効
tax-check-pending = 未確認
tax-check-pending-lead = VIESからの回答はまだありません。番号の有効性とは関係なく、回答を待たずに判断できます。
tax-check-unchecked-lead = 登録機関への照会は行っていません。
tax-check-name = 登録名
tax-check-address = 登録住所
tax-check-withheld = 加盟国により非公開
tax-check-time = 確認日時
tax-check-proof = 照会番号
tax-check-no-proof = なし。照会番号は、有効な番号で、かつ自社のVAT番号が設定されている場合にのみ発行されます。
tax-check-earlier = 過去の確認
event-tax-id-checked = VAT番号を確認
lane-tax-checks = VAT番号の確認
lane-applications = 申請

## The applicant's page

status-awaiting-reply = ご回答が必要です
status-lead-waiting = 申請を審査しています。結果はメールでお知らせします。
status-lead-reply = 審査を進めるため、追加の情報をお願いします。
status-lead-approved = 申請は承認されました。
status-lead-rejected = 申請を承認できませんでした。理由：{ $reason }
status-messages = メッセージ
status-from-merchant = { $brand }からの質問
status-from-you = お客様の送信内容
status-reply = ご回答
status-add = 情報を追加
status-send = 送信
status-application = 申請内容
notice-replied = ありがとうございます。申請に追加しました。

## Mails

mail-kind-reviewer-question = 申請者への質問
letter-reviewer-question-subject = 【{ $brand }】登録申請についてのご確認
letter-reviewer-question-heading = 追加の情報をお願いします
letter-reviewer-question-lead = { $company }について：{ $question }
letter-reviewer-question-action = ポータルで回答
letter-reviewer-question-note = このメールアドレスでログインしてください。書類のアップロードもできます。
letter-reviewer-question-warning = ご回答いただくまで、審査は保留となります。
mail-kind-applicant-replied = 申請者の回答
letter-applicant-replied-subject = { $company }から回答がありました
letter-applicant-replied-heading = 申請者から回答がありました
letter-applicant-replied-lead = 「{ $company }」が{ $brand }からの質問に回答しました。
letter-applicant-replied-action = 申請を確認
letter-applicant-replied-note = 申請は承認待ちに戻りました。
letter-applicant-replied-warning = 承認されるまで、この会社は注文できません。
mail-kind-application-assigned = 申請の割り当て
letter-application-assigned-subject = { $company }の審査をお願いします
letter-application-assigned-heading = 申請が割り当てられました
letter-application-assigned-lead = { $brand }で「{ $company }」の審査担当になりました。
letter-application-assigned-action = 申請を確認
letter-application-assigned-note = 申請者が質問に回答すると、メールでお知らせします。
letter-application-assigned-warning = 承認されるまで、この会社は注文できません。
mail-kind-vat-number-invalid = VAT番号が無効
letter-vat-number-invalid-subject = { $company }のVAT番号が無効です
letter-vat-number-invalid-heading = 取引先のVAT番号が無効です
letter-vat-number-invalid-lead = VIESによると、「{ $company }」のVAT番号は無効です。
letter-vat-number-invalid-action = 税の設定を開く
letter-vat-number-invalid-note = 取引先に現在の番号をご確認ください。
letter-vat-number-invalid-warning = 免税の設定は、変更するまでそのままです。
