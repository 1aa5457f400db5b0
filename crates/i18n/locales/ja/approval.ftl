
## Approving

approval-with-preset = 「{ $preset }」で承認
approval-adjust = 調整
approval-other-settings = 別の設定で承認
approval-requested = 申請者の希望：{ $terms }
approval-into = 既存の会社に追加する
approval-into-hint = 会社の正式な名前を入力します。申請者はメンバーになり、会社は作成されません。
approval-into-submit = この会社に追加
field-add-location = 申請の拠点を追加する
approval-add-location-hint = 追加しない場合は、同じ住所の拠点、なければ最初の拠点が割り当てられます。
notice-merged = 申請者をこの会社のメンバーに追加しました。申請者に通知しています。
event-registration-merged = 既存の会社への追加を承認
event-rule-applied = ルールにより承認
mail-kind-added-to-company = 会社への追加
letter-added-to-company-subject = 【{ $brand }】{ $company }のメンバーになりました
letter-added-to-company-heading = 登録申請が承認されました
letter-added-to-company-lead = { $company }はすでに{ $brand }のアカウントをお持ちのため、お客様をそちらに追加しました。
letter-added-to-company-action = ログイン
letter-added-to-company-note = 役割と拠点は会社管理者が設定します。
letter-added-to-company-warning = この会社にお心当たりがない場合は、当社までご連絡ください。

## Presets and rules

nav-presets = 承認プリセット
presets-lead = プリセットを使うと、支払条件・価格・税をまとめてワンクリックで承認できます。ルールは上から順に判定されます。
presets-approval-off = 設定で承認がオフになっているため、新しい会社にプリセットは適用されません。
presets-new = プリセットを追加
presets-none = プリセットはまだありません。
presets-edit-lead = 承認済みの会社の設定は変わりません。
presets-no-rule = なし
presets-certificate-hint = 申請者が証明書を持つ各州の再販免税を適用します。ルールによる承認では、誰もファイルを確認していないため適用されません。
presets-has-rule = このプリセットで自動承認する
presets-rule-hint = 以下の条件をすべて満たす場合に承認します。重複の可能性がある申請は、常に手動の審査になります。
presets-rule-countries = 両方の住所がある国
presets-rule-answer = 申請者の回答
field-preset = プリセット
field-presets = プリセット
field-rule = ルール
field-valid-vat-number = VIESでVAT番号が有効
field-exempt-by-certificate = 証明書に基づき免税
ask-delete-preset = プリセット「{ $preset }」を削除しますか？これで承認した会社の設定は変わりません。
notice-preset-deleted = プリセットを削除しました。
problem-no-condition = ルールには条件が1つ以上必要です。条件がないと全員が承認されてしまいます。
event-preset-saved = 承認プリセットを保存
event-preset-deleted = 承認プリセットを削除

## Prices, tax and checkout

commerce-title = 価格・税・チェックアウト
commerce-settings = 設定
commerce-answers = 登録フォームの回答
commerce-defaults = ストアの既定値
commerce-edit = 価格・税・チェックアウトを変更
commerce-lead-all = ここでの変更はすべての拠点に適用されます。新しい拠点は最初の拠点の設定を引き継ぎます。
commerce-lead-one = { $location }のみに適用されます。
commerce-differing = { $location }の設定です。設定が異なる拠点：{ $count }か所。
commerce-market = { $name }（B2Bマーケット）
commerce-reseller = { $state }の再販業者
commerce-reverse-charge = EUリバースチャージ
commerce-deposit = 前金{ $percent }%
commerce-catalog-none = なし
commerce-catalog-hint = Shopifyで割り当てたカタログはそのまま残り、ここには表示されません。
commerce-catalog-standalone = カタログを選ぶには、Shopifyストアを接続してください。
commerce-catalog-unknown = ストアからカタログをまだ取得できていません。しばらくしてからページを再読み込みしてください。
commerce-catalog-scopes = すべてのカタログとB2Bマーケットを表示するには、Shopifyアプリに次のスコープを付与してください：{ $scopes }
commerce-catalog-empty = 特定の拠点向けの有効なカタログやB2Bマーケットがストアにありません。
commerce-tax-exempt-hint = 証明書やVAT番号がある場合は、代わりに該当する免税を選んでください。
commerce-order-review-hint = 注文は下書きとしてShopifyに届き、確認後に確定します。
commerce-deposit-hint = 注文時に支払う割合です（1〜99%）。
field-catalog = カタログまたはB2Bマーケット
field-exemptions = 免税
field-tax-exempt = 税を一切徴収しない
field-order-review = 注文を確認する
field-deposit = 前金
notice-commerce-set = 設定を保存しました。変更した拠点：{ $count }か所。
notice-commerce-unchanged = 変更はありませんでした。
problem-malformed-deposit = { $field }は1〜99の割合で入力してください。
problem-deposit-without-terms = 前金を設定するには、注文時払い以外の支払条件が必要です。
problem-not-in-plan = このストアのShopifyプランでは前金を利用できません。
event-commerce-settings-changed = 価格・税・チェックアウトを変更
snag-tax-refused = Shopifyが{ $subject }の税の設定を受け付けません：{ $detail }
snag-checkout-refused = Shopifyが{ $subject }の注文確認または前金の設定を受け付けません：{ $detail }
snag-catalog-refused = Shopifyが{ $subject }のカタログの変更を受け付けません：{ $detail }
snag-metafields-refused = Shopifyが会社のメタフィールドへの回答を受け付けません：{ $detail }
rule-not-development-store = 開発ストアではないため、何も実行していません。セルフテストはレコードの作成と削除を行います。
rule-preset-outdated = このプリセットのカタログまたは支払条件は、ストアにもうありません。プリセットを編集するか、別の設定で承認してください。
notice-new-document = このページを開いた後に申請者が書類を追加したため、承認されていません。先に書類をご確認ください。
