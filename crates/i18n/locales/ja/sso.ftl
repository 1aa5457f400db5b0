## Signing in to another application

sso-continue = { $client }に進むには、ログインしてください。
sso-continue-anyone = { $client }に進むには、ログインしてください。初めての方も、メールアドレスだけでご利用いただけます。
sso-anyone-lead = メールアドレスを入力してください。コードをお送りします。
sso-anyone-business = 法人としてのご購入ですか？
anyone-sent = アカウントが停止されていなければ、このメールアドレスにメッセージをお送りしています。
anyone-resent = アカウントが停止されていなければ、このメールアドレスに新しいメッセージをお送りしています。以前のコードは使用できません。
leave-continue = 続ける
sso-back = { $client }に戻る
sso-denied-title = { $client }にはログインできません
sso-denied-staff = 現在、スタッフのアカウント（{ $email }）でログインしています。{ $client }にログインできるのはお客様のみです。
sso-denied-inactive = アカウント{ $email }は有効ではありません。
sso-denied-suspended = { $email }が所属する会社は利用停止中です。再開をご希望の場合は、当社までご連絡ください。
sso-denied-no-company = { $client }は法人のお客様専用です。{ $email }は、承認済みの会社にまだ所属していません。
sso-denied-no-email = { $client }の利用にはメールアドレスが必要です。プロフィールに追加してから、もう一度お試しください。
sso-unusable-title = このログインは続行できません
sso-unusable-unknown-client = 移動元のアプリケーションは当社に登録されていません。アプリケーションの運営者にお知らせください。
sso-unusable-unknown-redirect = アプリケーションが指定した戻り先のURLは登録されていません。アプリケーションの運営者にお知らせください。
sso-unusable-expired = 有効期限が切れました。ストアまたはアプリケーションに戻り、もう一度ログインしてください。
sso-logout-title = ログアウトしますか？
sso-logout-lead = このポータルには、まだ{ $email }でログインしています。
sso-logout-confirm = ログアウト
sso-logout-invalid = アプリケーションからのログアウト要求を検証できなかったため、アプリケーションには戻れません。
sso-signed-out-title = ログアウトしました
sso-signed-out-lead = このページは閉じてかまいません。

## The security page

sso-connected = 連携中のアプリケーション
sso-connected-lead = このアカウントでログインしたアプリケーションです。連携を解除すると、そのアプリケーションが次に当社へ照会した時点でログアウトされます。
sso-last-sign-in = 最終ログイン：{ $when }
sso-disconnect = 連携を解除
notice-disconnected = { $client }との連携を解除しました。

## The admin panel

sso-title = シングルサインオン
sso-lead = これらのアプリケーションはOpenID Connectでポータルのログインを利用するため、お客様のログインは1回で済みます。
sso-none = ポータルのログインを利用するアプリケーションはまだありません。
sso-new = アプリケーションの追加
sso-add = アプリケーションを追加
sso-admits = ログインできるユーザー
sso-admits-anyone = 全員
sso-admits-members = 会社のメンバー
sso-name-hint = ログイン時と、各ユーザーのセキュリティページに表示されます。
field-redirect-uris = コールバックURL
sso-redirect-hint = アプリケーションが指定する、ログイン後の移動先です。1行に1つずつ入力してください。
field-logout-uris = ログアウトURL
sso-logout-hint = ログアウト後の移動先です。1行に1つずつ入力してください。
field-admit-anyone = メールアドレスを確認できた人は誰でも許可する
sso-anyone-hint = 一般のお客様にも販売するストアで必要です。会社に所属しないアカウントが作成され、後から会社の登録を申請できます。
field-reuse-session = ログイン中のユーザーに再ログインを求めない
sso-reuse-hint = Shopifyストアによっては、毎回ログインし直すよう要求します。オンにすると、ポータルはその要求を無視します。
sso-paste = 次の値をアプリケーションに貼り付けてください
sso-paste-shopify = 次の値をShopifyに貼り付けてください
sso-discovery = Well-knownまたはディスカバリーエンドポイントのURL
sso-issuer = 発行者（Issuer）
sso-client-id = クライアントID
sso-client-secret = クライアントシークレット
sso-scopes = 追加のスコープ
sso-logout-parameter = ログアウト後のリダイレクトURIパラメーター
sso-secret-shown-once = クライアントシークレットを今すぐコピーしてください。再表示はできません。
sso-secret-hidden = 表示は1回限りです。紛失した場合は再発行してください。
sso-replace-secret = シークレットを再発行
ask-replace-client-secret = { $client }のシークレットを再発行しますか？新しいシークレットを貼り付けるまで誰もログインできず、ログイン中のユーザーもログアウトされる場合があります。
ask-remove-client = { $client }を削除しますか？誰もログインできなくなります。ログイン中のユーザーは、アプリケーションが次にポータルへ照会した時点でログアウトされます。
notice-client-removed = アプリケーションを削除しました。
sso-key = 署名鍵
sso-key-lead = ポータルがトークンの署名に使う鍵は、90日ごとに更新されます。アプリケーションは新しい鍵を自動的に取得します。
sso-rotate = 今すぐ鍵を更新
ask-rotate-key = 今後は新しい鍵で署名しますか？アプリケーションが鍵を取得するまでの数分間、ログインが拒否される場合があります。
notice-key-rotated = 今後は新しい鍵でトークンに署名します。
sso-shopify-title = 共通ログイン
sso-shopify-lead = Shopify Plusのストアではポータルのログインを利用でき、購入担当者が2回ログインする必要がなくなります。Shopifyで「設定」、「お客様アカウント」、「認証」の順に開き、プロバイダーを接続してください。すべてのお客様について、ストアのログインが置き換わります。
sso-shopify-name = { $brand }ストア
sso-shopify-set-up = 共通ログインを設定
sso-shopify-urls = Shopifyのプロバイダー接続ページから、コールバックURLとログアウトURLをコピーしてください。Shopifyに貼り付ける値は、次のページに表示されます。
problem-malformed-redirect-uri = { $field }：「{ $uri }」は、*、#、ユーザー名を含まない完全なhttpsのURLにしてください。httpを使用できるのはlocalhostのみです。
problem-no-such-client = このIDのアプリケーションがないか、この名前ではアプリケーションを1つに特定できません。

## The audit log

event-oidc-client-added = アプリケーションの追加
event-oidc-client-changed = アプリケーションの変更
event-oidc-client-removed = アプリケーションの削除
event-oidc-secret-replaced = アプリケーションのシークレットの再発行
event-signing-key-rotated = 署名鍵の更新
event-application-sign-in = アプリケーションへのログイン
event-application-signed-out = アプリケーションからのログアウト
event-application-disconnected = アプリケーションの連携解除
event-code-replayed = コードの二重使用によるアプリケーションのログインの終了
