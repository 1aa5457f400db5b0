## The admin's page

shopify-title = Shopify
shopify-connection = 接続
shopify-standalone = ストアが接続されていないため、ポータルは単独で動作しています。接続すると、すべての会社がストアに送信されます。
shopify-shop = ストア
shopify-status = ステータス
shopify-up = 接続済み
shopify-paused = 一時停止中
shopify-unchecked = 未確認
shopify-paused-lead = 同期は一時停止中です。{ $reason }変更は失われずに保留され、ストアが応答し次第送信されます。
shopify-version = APIバージョン
shopify-other-version = ShopifyはAPIバージョン{ $asked }ではなく{ $served }で応答しています。Anteroomを更新してください。
shopify-legacy-accounts = ストアは従来のお客様アカウントを使用しており、B2Bの購入者はログインできません。Shopifyの「設定」の「お客様アカウント」でアップグレードしてください。
shopify-no-customer = ストアにまだ顧客がいないため、アプリが氏名とメールアドレスにアクセスできるか確認できませんでした。顧客を追加して、もう一度確認してください。
shopify-checked = 最終確認
shopify-check = 今すぐ確認
shopify-compared = 最終照合
shopify-never = 未実施
shopify-retry = 再試行
shopify-resync = 再同期
shopify-open = Shopifyで開く
shopify-more-reasons = ほかに{ $count }件あります。上記を解決すると順に表示されます。
ask-resync = { $company }をポータルの内容でShopifyに再度書き込みますか？Shopifyにまだ存在しない場合は、同名の会社があっても新しく作成されます。
notice-sync-queued = 会社を同期キューに追加しました。
notice-shopify-up = ストアは応答しており、アプリには必要なアクセス権があります。

sync-state-not-connected = 未接続
sync-state-waiting = 待機中
sync-state-synced = 同期済み
sync-state-conflict = 競合
sync-state-failed = 失敗

attention-sync-paused = Shopifyとの同期が一時停止しています
attention-sync-conflict = Shopifyと競合している会社が{ $count }社あります
attention-sync-failed = 同期に失敗した会社が{ $count }社あります

## Why syncing is paused

trouble-bad-token = Shopifyがアクセストークンを受け付けません。アプリがインストールされていること、トークンが最新であることを確認してください。
trouble-bad-credentials = ShopifyがクライアントIDとシークレットを受け付けません（{ $detail }）。
trouble-shop-not-permitted = アプリとストアが別の組織に属しているため、クライアント認証情報を使用できません。ストアと同じ組織でアプリを作成してください。
trouble-not-installed = このストアにアプリがインストールされていません。ShopifyのDev Dashboardからインストールしてください。
trouble-access-denied = Shopifyがアプリのアクセスを拒否しています（{ $detail }）。アプリのスコープと顧客データへのアクセス権を確認してください。
trouble-frozen = ストアが凍結されています。多くの場合、料金の未払いが原因です。
trouble-locked = Shopifyがストアをロックしています。Shopifyのサポートにお問い合わせください。
trouble-no-such-shop = このURLにストアはありません。ストアの myshopify.com ドメインを使用してください。
trouble-missing-scope = アプリにスコープ{ $detail }がありません。追加して、ストアで変更を承認してください。
trouble-other-shop = このポータルが同期している { $detail } とは別のストアが設定されています。設定を修正するか、`anteroom shopify switch` を実行してすべての会社を新しいストアに送信してください。
trouble-unreachable = ストアに接続できません：{ $detail }。

webhooks-subscribed = Shopifyでの変更はWebhookで反映されます。遅くとも{ $pass }以内には反映されます。
webhooks-no-secret = Shopifyでの変更は{ $pass }以内に反映されます。Webhookを使用するには、この画面またはANTEROOM_SHOPIFY__CLIENT_SECRETでアプリのクライアントシークレットを設定する必要があります。
webhooks-no-public-url = Shopifyでの変更は{ $pass }以内に反映されます。Webhookを使用するには、ANTEROOM_PUBLIC_URLに公開されたhttpsのURLを設定してください。
webhooks-failed = Shopifyでの変更は{ $pass }以内に反映されます。Webhookの登録に失敗しました：{ $detail }。

## What is out of step. $subject is a person or a location; $detail is mostly Shopify's own words.

snag-interrupted = 前回の試行は中断されました：{ $detail }。
snag-deleted-in-shopify = Shopifyで削除されたため、ポータルではアーカイブされました。復元すると、Shopifyに再作成されます。
snag-name-taken = Shopifyに同じ名前の別の会社がすでにあります。どちらかの名前を変更するか、再同期してこの会社を別に作成してください。
snag-company-refused = Shopifyがこの会社を受け付けません：{ $detail }
snag-location-refused = Shopifyが拠点「{ $subject }」を受け付けません：{ $detail }
snag-shipping-refused = Shopifyが{ $subject }の配送先住所を受け付けません：{ $detail }
snag-billing-refused = Shopifyが{ $subject }の請求先住所を受け付けません：{ $detail }
snag-terms-refused = Shopifyが{ $subject }の支払条件を受け付けません：{ $detail }
snag-terms-unknown = { $subject }の支払条件はストアで提供されていません。別の条件を選択してください。
snag-location-kept = ポータルで削除した拠点がShopifyに残っています（{ $detail }）。再同期すると、その拠点がポータルに戻ります。
snag-contact-elsewhere = { $subject }はShopifyで{ $detail }の担当者になっています。Shopifyでは、1人の顧客が所属できる会社は1社のみです。ポータルでは引き続きメンバーのままです。この会社で注文できるようにするには、ポータルまたはShopifyで{ $detail }から削除して再試行してください。会社管理者はポータルで削除する必要があります。両方の会社で注文する場合は、別のメールアドレスでこの会社に追加してください。
snag-address-in-use = { $subject }はShopifyで別の顧客のアドレスとして使用されています。Shopifyでその顧客のアドレスを変更して再試行するか、ポータルでこのメンバーのアドレスを変更してください。
snag-contact-refused = Shopifyが担当者{ $subject }を受け付けません：{ $detail }
snag-role-refused = Shopifyが{ $subject }の役割を受け付けません：{ $detail }
snag-revocation-refused = Shopifyが役割の取り消しを受け付けません：{ $detail } Shopifyで役割を削除してから、再試行してください。
snag-admin-removed = { $subject }はShopifyで削除されましたが、ポータルではこの会社の管理者のままです。ポータルでも削除するか、再同期してShopifyに追加し直してください。
snag-contact-left-out = Shopifyの顧客{ $detail }はポータルのメンバーになっていません。メールアドレスがないか、ポータル管理者、削除済みのユーザー、または別の担当者のアドレスと同じです。

## What a company is told

store-shipping-refused = { $location }の配送先住所をストアで受け付けられませんでした。修正してください。理由：{ $detail }
store-billing-refused = { $location }の請求先住所をストアで受け付けられませんでした。修正してください。理由：{ $detail }
store-correct = 住所を修正
store-cannot-order = 注文不可
store-contact-elsewhere = ストアでは、このメールアドレスは別の会社に登録されています。別のメールアドレスで招待するか、このアドレスの移動を当店にご依頼ください。
locations-archived = アーカイブ済みの拠点
locations-archived-lead = これらの拠点はストアで削除されました。復元するとストアに再送信されますが、メンバーの割り当ては元に戻りません。
notice-location-restored = 拠点を復元しました。

## Revoking roles. The first four follow a question, when a store is connected.

revocation-company = Shopifyでの役割は次回の同期で取り消され、それまではShopifyで注文できます。会社を復元すると役割は元に戻ります。
revocation-disable = Shopifyでの役割は次回の同期で取り消され、それまではShopifyで注文できます。ユーザーを有効に戻すと役割は元に戻ります。
revocation-delete = 次回の同期でShopifyの会社から削除され、それまではShopifyで注文できます。ユーザーを復元すると、同じ役割で再び追加されます。
revocation-erase = 次回の同期でShopifyの会社から削除されます。顧客と注文はShopifyに残ります。
revocation-pending = 役割の取り消しが未完了
revocation-pending-company = Shopifyでまだ取り消されていない役割があります。ポータルでアクセスを失った人が、Shopifyではまだ注文できる可能性があります。
revocation-pending-user = このユーザーの役割はShopifyでまだ取り消されていないため、まだ注文できる可能性があります。同期の状況はShopifyページで確認できます。
attention-revocations = Shopifyで役割の取り消しが完了していない会社が{ $count }社あります

## Payment terms and the store's limits

terms-pay-at-checkout = 注文時払い
attention-unreviewed-credit = 登録した人は誰でも後払いの条件を選び、審査なしでShopifyで注文できます。会社ごとに事前承認するには、「設定」で承認をオンにしてください。
problem-location-full = { $location }には空きがありません。ストアでは1つの拠点のメンバーは50人までで、会社管理者はすべての拠点で数えられます。先にこの拠点から誰かを外してください。
rule-location-full = この招待の拠点は、ストアの上限である50人にすでに達しています。会社に空きを作るよう依頼してから、もう一度承諾してください。
