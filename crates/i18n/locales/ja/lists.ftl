
## The menu
menu-open = メニュー
menu-customers = 取引先
menu-activity = アクティビティ
menu-setup = セットアップ
menu-waiting = { $count }件待ち
nav-shop = ショップへ

## The search box
search-label = すべてを検索
search-title = 「{ $words }」の検索結果
search-hint = 名前、メールアドレス、電話番号、取引先番号、市区町村、郵便番号で検索できます。
search-nothing = 該当する会社、ユーザー、登録申請はありません。
search-more = すべての結果を表示

## Lists
list-total = { $count }件
list-total-more-than = { $count }件超
filter-label = 絞り込み
filter-clear = 絞り込みを解除
filter-chosen-actor = 選択したユーザー
field-actor = 実行者
field-tag = タグ
column-about = 対象
sort-name-descending = 名前の逆順
sort-account-number = 取引先番号順
sort-account-number-descending = 取引先番号の逆順
locks-title = ロック中のアドレス
locks-lead = コードやパスワードの誤入力でロックされたアドレスです。解除するには、ユーザーのページを開いてください。アカウントのないアドレスは自動的に解除されます。
locks-until = ロック期限
locks-none = 最近試行されたアドレスに、ロック中のものはありません。

## Acting on several rows
field-selection = 選択項目
bulk-label = 選択した行の操作
bulk-select = { $name }を選択
bulk-select-all = このページのすべての行を選択
bulk-selected = { $count }件選択中
bulk-nothing = 行が選択されていません。
bulk-back = 一覧に戻る
bulk-done =
    { $count ->
        [0] 変更はありませんでした。
       *[other] { $count }件を処理しました。
    }
bulk-refused = { $name }は変更されませんでした：{ $reason }
bulk-no-effect = この操作の対象外であるか、変更の必要がありません。
bulk-mailed =
    { $count ->
        [0] メールは送信されません。
       *[other] 管理者{ $count }人に理由を送信しています。
    }
bulk-missing = { $count }件はすでに存在しません。
bulk-do-assign-rep = 担当を割り当て
bulk-do-add-tags = タグを追加
bulk-do-remove-tags = タグを削除
bulk-do-suspend = 利用停止
bulk-do-restore = 復元
bulk-do-unlock = ロックを解除
bulk-do-resend-verification = 確認リンクを再送信
bulk-do-disable = 無効にする
bulk-do-enable = 有効にする
bulk-do-approve = 承認
bulk-do-assign-registration = 担当を割り当て
bulk-lead-assign-rep = 各社の現在の営業担当を置き換えます。誰も選択しない場合は、担当なしになります。
bulk-lead-add-tags = 各社の既存のタグはそのまま残ります。
bulk-lead-remove-tags = 各社のその他のタグはそのまま残ります。
bulk-lead-suspend = メンバーは、接続中のストアも含めて直ちにアクセスできなくなります。後で復元できます。
bulk-lead-restore = メンバーは再びアクセスできるようになります。
bulk-lead-unlock = ロックと送信制限が解除されます。
bulk-lead-resend-verification = メールアドレスが未確認のユーザーに、新しいリンクが届きます。
bulk-lead-disable = ログアウトされ、有効に戻すまで注文もログインもできなくなります。対象のユーザーが送信した招待は取り消されます。
bulk-lead-enable = 再びログインできるようになります。
bulk-lead-approve = それぞれ申請どおりの支払条件で会社を作成し、申請者に通知します。
bulk-lead-assign-registration = 担当者はこれらの登録申請を閲覧でき、承認された会社の営業担当になります。
problem-too-many = 「{ $field }」は{ $max }件以内で指定してください。
