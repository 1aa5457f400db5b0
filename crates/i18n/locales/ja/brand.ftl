## On every page and mail

footer-support = サポート
footer-terms-url = 利用規約
footer-privacy-url = プライバシー
footer-imprint-url = 法的表示

## The admin's page

branding-title = ブランド
branding-details = 名前、カラー、リンク
branding-details-lead = 変更はまずプレビューに反映されます。公開するまで、他のユーザーには表示されません。
branding-update = プレビューを更新
branding-name-hint = 空欄の場合は、設定で指定された名前が使用されます。
branding-accent-hint = #0e5e52のように色を指定します。文字のコントラストが必要な箇所では、明るさが自動で調整されます。
branding-support-hint = メールアドレス、電話番号、またはWebページを入力してください。
branding-logo = ロゴ
branding-logo-hint = PNG、JPEG、WebP、GIF、SVGのいずれか（{ $kilobytes } KBまで）。SVGは表示できるメールソフトが少ないため、メールには使用されません。
branding-upload = プレビューにアップロード
branding-remove-logo = ロゴを削除
branding-preview = プレビュー
branding-is-live = 現在公開されている内容です。
branding-is-draft = この変更はまだ公開されていません。
branding-light = ライト
branding-dark = ダーク
branding-mail = メール
branding-publish = 公開
branding-discard = 変更を破棄
notice-brand-drafted = プレビューを更新しました。
notice-brand-published = ブランド設定を公開しました。
notice-brand-discarded = 変更を破棄しました。
field-brand-name = 名前
field-accent = アクセントカラー
field-support = サポート窓口
field-terms-url = 利用規約へのリンク
field-privacy-url = プライバシーポリシーへのリンク
field-imprint-url = 法的表示へのリンク
field-logo = ロゴ
problem-malformed-colour = 「{ $field }」には、#0e5e52のような色を指定してください。
problem-not-image = 「{ $field }」には、PNG、JPEG、WebP、GIF、SVGのいずれかの画像を指定してください。
problem-too-heavy = 「{ $field }」は{ $kilobytes } KB以下にしてください。
problem-malformed-link = { $field }には、https://example.com/terms のように、パスワードを含まない完全なURLを入力してください。
problem-damaged-image = { $field }が破損しているか、不完全です。画像をもう一度書き出してください。
problem-too-many-pixels = { $field }の幅と高さは{ $max }ピクセル以下にしてください。
problem-nested-too-deeply = { $field }の要素の入れ子が{ $max }階層を超えています。単純にするか、PNGを使用してください。
event-brand-published = ブランド設定の公開

## The bot check

bot-check-needed = お使いのネットワークから多数のリクエストが届いています。フォーム内のチェックを完了してから、もう一度送信してください。
bot-check-unavailable = ただいまチェックの結果を確認できません。1分ほどしてからもう一度お試しください。
form-bot-check-script = このチェックにはJavaScriptが必要です。使用できない場合は、時間をおいてもう一度お試しください。
