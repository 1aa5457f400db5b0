## Amounts. The currency is a code, such as USD.

money = { $currency } { $amount }
field-amount = 金額
field-currency = 通貨
problem-malformed-amount = 「{ $field }」には、2500や2500.50のような金額を入力してください。
problem-zero-amount = 「{ $field }」には、0より大きい値を入力してください。
problem-unknown-currency = 「{ $field }」には、USDやEURのような通貨コードを入力してください。
role-finance = 経理担当者

## Going to the store

order-now = 注文する
order-which-location = どの拠点の注文ですか？
order-choose = 注文
order-for = { $location }の分を注文
order-location-unavailable = ストアではまだご利用いただけません
order-location-gone = 現在、その拠点の注文はできません。
order-back = 概要に戻る
order-demo = これはデモのため、ストアは接続されていません。接続されていれば、このボタンでストアが開きます。
order-obstacle-no-store = このポータルにはストアが接続されていないため、ここからは注文できません。
order-obstacle-staff = スタッフは購入担当者としてストアを開くことはできません。
order-obstacle-finance = { $company }での役割は経理担当者です。注文と残高は閲覧できますが、注文はできません。
order-obstacle-no-location = 注文できる拠点がありません。{ $company }の管理者に拠点の割り当てをご依頼ください。
order-obstacle-waiting = { $company }用のアカウントをストアで準備しています。通常は1分以内に完了します。
order-obstacle-other-company = ストアでは、お使いのメールアドレスが別の会社に登録されています。1つのアドレスで所属できる会社は1社のみです。{ $company }の注文をするには、管理者に別のアドレスへの招待を依頼するか、当社までご連絡ください。
order-obstacle-no-role = 現在ストアでは、ここで{ $company }の注文をすることが許可されていません。当社までご連絡ください。
rule-store-silent = 現在ストアから応答がありません。数分後にもう一度お試しください。

## Why orders or figures cannot be shown

gap-no-store = ストアが接続されていないため、表示できる注文はありません。
gap-no-orders = ストアの注文はこのポータルに共有されていません。
gap-loading = ストアから注文を取得しています。すべて取得すると合計が表示されます。
gap-no-history = ストアから共有される注文は過去60日分のみで、それ以前の注文を含まない合計は実際より少なくなる可能性があるため、合計は表示されません。
gap-no-terms = ストアから支払期日が共有されていないため、残高は表示されません。
gap-remedy = Shopifyで、アプリにスコープ{ $scope }を付与してください。
orders-stale = ストアに接続できていないため、{ $when }以降の変更が反映されていない可能性があります。

## Orders

nav-orders = 注文
orders-recent = 最近の注文
orders-all = すべての注文
orders-none = 注文はまだありません。
orders-own-only = ご自身の注文のみ表示されます。
order-filter-awaiting-review = 確認待ち
order-filter-unpaid = 未払い
order-filter-overdue = 支払期日超過
order-filter-settled = 精算済み
order-filter-cancelled = キャンセル済み
order-column = 注文
order-title = 注文{ $name }
order-date = 注文日
order-po = 発注番号{ $number }
order-po-number = 発注番号
order-buyer = 注文者
order-payment = 支払い
order-delivery = 配送
order-due = 支払期日：{ $date }
order-outstanding = 未払額
order-refund-due = 返金予定
order-item = 商品
order-quantity = 数量
order-ordered = 注文時の数量：{ $count }
order-price = 単価
order-discount = 割引
order-subtotal = 小計
order-shipping = 送料
order-tax = 税額
order-tax-included = 税額（内税）
order-total = 合計
order-refunded = 返金額
order-no-lines = 現在、この注文の明細をストアから取得できません。
order-pay = 支払う
order-again = 再注文
order-again-impossible = この注文の商品は、ここからカートに入れることができません。
order-status-placed = 注文済み
order-status-cancelled = キャンセル済み
order-status-test = テスト注文
order-status-awaiting-review = 確認待ち
order-status-invoice-sent = 請求書送付済み
order-about-cancelled = この注文はキャンセルされました。残高や予算には計上されません。
order-about-test = これはテスト注文です。残高や予算には計上されません。
order-about-awaiting-review = この注文は販売元の確認待ちです。確定するまで、残高や予算には計上されません。
order-about-invoice-sent = 販売元から、この注文を完了するためのリンクを記載した請求書がメールで送付されています。完了するまで、残高や予算には計上されません。
payment-status-pending = 未払い
payment-status-authorized = オーソリ済み
payment-status-partially-paid = 一部支払い済み
payment-status-paid = 支払い済み
payment-status-partially-refunded = 一部返金済み
payment-status-refunded = 返金済み
payment-status-voided = 決済取り消し済み
payment-status-expired = 決済の有効期限切れ
delivery-status-unfulfilled = 未発送
delivery-status-in-progress = 発送準備中
delivery-status-on-hold = 保留中
delivery-status-partially-fulfilled = 一部発送済み
delivery-status-fulfilled = 発送済み
shipment-title = 配送状況
shipment-shipped = 発送日：{ $date }
shipment-expected = お届け予定日：{ $date }
shipment-delivered = 配達日：{ $date }
shipment-track = 荷物を追跡

## The balance

nav-balance = 残高
balance-open = 未払額
balance-overdue = 支払期日超過
balance-next = 次回の支払い
balance-next-on = 次回の支払い（{ $date }）
balance-nothing = 未払いはありません。
balance-in-credit = マイナスの金額は、今後返金される額です。
balance-by-location = 拠点別
balance-other-location = その他の拠点
balance-details = 詳細と未払残高明細書
statement-title = 未払残高明細書
statement-lead = { $date }時点の{ $brand }に対する未払額
statement-due = 支払期日
statement-no-date = 期日なし
statement-print = 印刷
statement-part = このページには、未払い{ $count }件のうち{ $shown }件を表示しています。合計とエクスポートには全件が含まれます。

## Budgets and credit limits

nav-budgets = 予算
budgets-lead = 予算には、拠点が暦上の1か月、四半期、または1年の間に行った注文が、送料と税を含めて計上されます。
budgets-none = 予算が設定された拠点はありません。
budgets-none-own = ご担当の拠点に予算は設定されていません。
budgets-all = すべての予算
budget-title = 予算
budget-none = この拠点には予算が設定されていません。
budget-set = 予算を設定
budget-change = 予算を変更
budget-remove = 予算を削除
budget-remove-ask = { $location }の予算を削除しますか？この予算によるメール通知と注文の保留は行われなくなります。
budget-form-lead = 予算の80%と100%に達した時点で、会社管理者にメールで通知します。
field-period = 期間
budget-period-monthly = 月次
budget-period-quarterly = 四半期
budget-period-yearly = 年次
budget-until = { $period }（{ $date }まで）
budget-currency-hint = USDやEURなどのコードです。
field-hold-orders = 予算を超過したら新しい注文を確認待ちにする
budget-hold-hint = 次の期間が始まるまで、新しい注文は販売元の確認に回ります。対象は超過後の注文です。予算を超えることになる注文自体は止められません。
budget-holds = 超過すると次の注文から確認待ち
notice-budget-set = 予算を保存しました。
notice-budget-removed = 予算を削除しました。
meter-used = { $limit }のうち{ $used }
meter-left = 残り{ $amount }
meter-over = { $amount }超過
meter-partial = 他の通貨の注文は計上されません。
meter-converted = 他の通貨の注文は、ストアの為替レートで換算して計上されます。
chart-caption = この期間の累計使用額（{ $currency }）
chart-spent = 使用額
chart-over = 予算超過額
credit-title = 与信限度額
credit-lead = 未払残高が限度額を超えている間、新しい注文は販売元の確認に回ります。対象は超過後の注文です。限度額を超えることになる注文自体は止められません。
credit-none = この会社には与信限度額が設定されていません。
credit-set = 与信限度額を設定
credit-change = 限度額を変更
credit-remove = 限度額を削除
credit-remove-ask = 与信限度額を削除しますか？未払残高がいくらであっても、それを理由に注文が保留されることはなくなります。
credit-no-effect = 残高を算出できるようになるまで、限度額によって注文が確認待ちになることはありません。
notice-credit-limit-set = 与信限度額を保存しました。
notice-credit-limit-removed = 与信限度額を削除しました。
hold-credit = 未払残高が与信限度額を超えているため、新しい注文は販売元の確認に回ります。
hold-budget = 予算超過：{ $locations }。該当する拠点の新しい注文は、販売元の確認に回ります。
hold-not-in-store = ストアへの反映はまだ確認できていません。

letter-budget-nearly-spent-subject = 【{ $brand }】{ $location }の使用額が予算の80%に達しました
letter-budget-nearly-spent-heading = 予算の残りがわずかです
letter-budget-nearly-spent-lead = { $company }の{ $location }の注文額は、予算{ $budget }のうち{ $spent }になりました。
letter-budget-nearly-spent-holds = 予算を超過すると、この拠点の新しい注文は{ $brand }の確認に回ります。
letter-budget-nearly-spent-action = 予算を確認
letter-budget-nearly-spent-note = この予算の期間は{ $date }までです。
letter-budget-nearly-spent-warning = このメールは、{ $company }の管理者の方にお送りしています。
letter-budget-spent-subject = 【{ $brand }】{ $location }の使用額が予算の上限に達しました
letter-budget-spent-heading = 予算の上限に達しました
letter-budget-spent-lead = { $company }の{ $location }の注文額は、予算{ $budget }に対して{ $spent }になりました。
letter-budget-spent-holds = 予算を超過している間、この拠点の新しい注文は{ $brand }の確認に回ります。
letter-budget-spent-action = 予算を確認
letter-budget-spent-note = この予算の期間は{ $date }までです。
letter-budget-spent-warning = このメールは、{ $company }の管理者の方にお送りしています。
mail-kind-budget-nearly-spent = 予算の80%に到達
mail-kind-budget-spent = 予算の100%に到達

event-budget-set = 予算の設定
event-budget-removed = 予算の削除
event-credit-limit-set = 与信限度額の設定
event-credit-limit-removed = 与信限度額の削除
event-orders-held = 新しい注文の確認待ちの開始
event-orders-released = 新しい注文の確認待ちの解除

## The Shopify page

mirror-off = アプリにストアの注文を読み取る権限がないため、購入担当者には注文、残高、予算が表示されません。
mirror-orders = { $count }件の注文を取得済みです。
mirror-orders-more = { $count }件を超える注文を取得済みです。
mirror-loading = 初回の読み込みは、{ $total }社のうち{ $done }社が完了しました。
mirror-compared = ストアとの最終照合は{ $when }です。
mirror-trouble = 注文の取得が中断されました。自動的に再試行します：{ $reason }
mirror-scopes = アプリに次のスコープがありません。Shopifyで追加してから、ここで接続を確認してください。
mirror-scope-read-orders = 注文と月次予算の表示に必要です
mirror-scope-read-all-orders = 残高、与信限度額、より長い期間の予算に使う、60日より前の注文の取得に必要です。Shopifyに申請すると付与されます
mirror-scope-read-payment-terms = 残高と与信限度額に使う支払期日の取得に必要です
mirror-scope-read-draft-orders = 確認待ちの注文の表示に必要です
mirror-scope-read-products = 「再注文」に必要です
