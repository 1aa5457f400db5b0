
## The company page of the admin panel
ordering-title = 注文の可否
ordering-yes = 注文できます。会社は有効でストアに登録されており、注文できるメンバーがいます。
ordering-suspended = 注文できません。会社が利用停止中のため、メンバーは利用できません。
ordering-reason = 理由：{ $reason }
ordering-archived = 注文できません。会社がアーカイブされているため、メンバーには表示されません。
ordering-no-buyer = 注文できません。注文する拠点が割り当てられた、有効で確認済みのメンバーがいません。
ordering-no-address = 配送先住所が未登録の拠点があります。
ordering-no-store = Shopifyストアが接続されていないため、このポータル経由では注文できません。
ordering-not-in-store = 注文できません。会社がShopifyストアに登録されていません。理由は下の「Shopify」欄で確認できます。
ordering-no-contact-in-store = 注文できません。Shopifyストアでこの会社の担当者として登録されたメンバーがまだいません。
ordering-sync-paused = Shopifyとの同期が一時停止中のため、最近の変更はストアに反映されていません。
ordering-sync-trouble = 一部を同期できなかったため、注文できないメンバーがいる可能性があります。理由は下の「Shopify」欄で確認できます。
account-title = 取引先情報
account-edit = 取引先情報を編集
account-lead = 取引先番号と営業担当は会社のメンバーにも表示されますが、タグは表示されません。
account-number-hint = この取引先に付ける自社の管理番号です。複数の会社に同じ番号は使用できません。
account-tags-hint = タグはカンマ（,）で区切ってください。
account-timeline = タイムライン
account-all-activity = すべて表示
account-see-all = { $count }件すべて表示
field-account-number = 取引先番号
field-tags = タグ
field-rep = 営業担当
problem-account-number-taken = この取引先番号は別の会社で使用されています。
problem-tag-too-long = タグは{ $max }文字以内で入力してください。
problem-no-such-rep = 担当者には、有効なオーナー、マネージャー、または営業担当を指定してください。
rep-none = 担当なし
rep-title = 担当者
rep-assign = 担当を割り当て
rep-application-lead = 担当者はこの登録申請を閲覧でき、承認後はその会社の営業担当になります。
rep-yours = { $brand }の担当者
approval-open-company = 会社のページを開く
terms-set-all = すべての拠点に適用
locations-count = { $count }拠点
notice-terms-set =
    { $count ->
        [0] すべての拠点がすでにこの支払条件です。
       *[other] { $count }拠点の支払条件を変更しました。
    }
event-account-number-changed = 取引先番号の変更
event-tags-changed = タグの変更
event-rep-changed = 営業担当の変更
event-registration-assigned = 登録申請の割り当て

## Notes
notes-title = メモ
notes-heading = 社内メモ
notes-lead = スタッフにのみ表示されます。
notes-add = メモを追加
notes-all = すべてのメモを表示
field-text = メモ
ask-delete-note = このメモを削除しますか？この操作は元に戻せません。
notice-note-added = メモを追加しました。
notice-note-deleted = メモを削除しました。
event-note-added = メモの追加
event-note-deleted = メモの削除

## Suspending
suspend-title = 会社の利用停止
suspend-reason-hint = メールで送信しない限り、スタッフにのみ表示されます。
field-notify = 理由を会社管理者にメールで送信する
notice-suspended =
    { $count ->
        [0] 会社を利用停止にしました。メールは送信されません。
       *[other] 会社を利用停止にしました。管理者{ $count }人に理由を送信しています。
    }
event-suspension-reason-given = 利用停止の理由
mail-kind-company-suspended = 会社の利用停止
letter-company-suspended-subject = 【{ $brand }】{ $company }のアカウントが利用停止になりました
letter-company-suspended-heading = 貴社のアカウントは利用停止中です
letter-company-suspended-lead = { $brand }は{ $company }のアカウントを利用停止にしました。理由：{ $reason }
letter-company-suspended-note = 利用が再開されるまで、この会社での注文や会社のページの閲覧はできません。
letter-company-suspended-warning = ご不明な点がございましたら、お問い合わせください。

## Many locations and people
locations-yours = 所属する拠点
billing-title = 共通の請求先住所
billing-lead = 新しい拠点にはこの住所が設定されます。すべての拠点で変更するには、1つの拠点を編集してから、その請求先住所を共通にしてください。
billing-share = 請求先住所を共通にする
billing-apply = すべての拠点に適用
billing-stop = 共通設定を解除
field-location-id = 拠点
field-location-ids = 拠点
field-is-main-contact = 主担当者
ask-share-billing = { $location }の請求先住所をすべての拠点に適用しますか？各拠点の現在の請求先住所は置き換えられます。
ask-apply-billing = この請求先住所をすべての拠点に適用しますか？各拠点の現在の請求先住所は置き換えられます。
notice-billing-shared = この請求先住所をすべての拠点に適用しました。
rule-invitation-to-inactive-company = 利用停止中またはアーカイブ済みの会社には参加できません。招待する前に会社を元に戻してください。
rule-no-billing-address = この拠点には、共通にできる請求先住所がありません。
event-billing-address-shared = 請求先住所の共通化
event-billing-address-unshared = 請求先住所の共通設定の解除
field-all-locations = すべての拠点
team-all-locations = すべての拠点（今後追加される拠点を含む）
team-more-locations = { $names }、ほか{ $count }件
picker-search = 拠点を検索
picker-find = 検索
picker-hint = 名前、市区町村、郵便番号で検索できます。選択済みの項目は保持されます。
picker-more = 最初の{ $count }件のみ表示しています。その他の拠点は検索してください。選択済みの項目は保持され、表示されていない拠点へのメンバーの割り当ても変わりません。
invite-many-title = まとめて招待
invite-many-hint = スプレッドシートやメールから、最大{ $max }件のアドレスを貼り付けてください。全員に同じ役割と拠点が設定されます。
invite-many-send = 招待を送信
invite-many-sent =
    { $count ->
        [0] 招待は送信されませんでした。
       *[other] { $count }件の招待を送信しています。
    }
invite-many-skipped = すでにメンバーであるか招待済みのため、除外しました（{ $count }件）：{ $addresses }。
invite-many-postponed = 招待数の上限に達したため、残りの{ $count }件は送信されませんでした。フォームに残っているので、{ $wait }後に送信できます。
field-emails = メールアドレス
problem-not-addresses = 次の項目はメールアドレスではないため、何も送信されませんでした：{ $entries }
