## Welcome mails

welcomes-title = ウェルカムメール
welcomes-new = ウェルカムメールを作成
welcomes-edit = ウェルカムメールを編集
welcomes-none = ウェルカムメールはまだ作成されていません。ウェルカムメールを使うと、ログインできるようになったことをご自身の言葉でお客様に案内できます。
welcomes-reminder = リマインダー
welcomes-sent = 送信済みのメール
welcomes-state-draft = 下書き
welcomes-state-sending = 送信中
welcomes-state-paused = 一時停止中
welcomes-state-finished = 完了

welcomes-mail = メールの内容
welcomes-form-lead = 保存しても送信はされません。次のページで宛先を確認し、自分宛てにテストメールを送信できます。
welcomes-suggested-subject = 【{ $brand }】卸売取引アカウントのご用意ができました
welcomes-suggested-body =
    { $company } { $first_name } 様

    このたび、卸売取引アカウントを新しいポータルに移行し、貴社のアカウントをご用意いたしました。

    このメールアドレスでログインして、ご利用を開始してください。

    { $brand }
welcomes-reminder-subject = 【再送】{ $subject }
welcomes-body-hint = 次のプレースホルダーは、件名でも本文でも宛先ごとに置き換えられます：{ $names }
welcomes-pace-hint = ログインコードが引き続き届くよう、メール配信サービスの上限（1日あたりの上限を含む）を十分に下回る数にしてください。
welcomes-narrow = 宛先を絞り込む
welcomes-company-hint = 会社名に含まれる語句、または取引先番号。
welcomes-include-welcomed = 別のウェルカムメールを送信済みの人も含める
welcomes-save = 保存してプレビュー
welcomes-drafted = 下書きを保存しました。まだ送信されていません。
welcomes-group-not-signed-in = まだログインしていないメンバー
welcomes-group-imported = インポートしたメンバーのうち、まだログインしていない人
welcomes-group-everyone = すべてのメンバー
field-subject = 件名
field-body = 本文
field-per-hour = 1時間あたりの送信数
field-group = 送信先
problem-unknown-placeholder = { $name }はプレースホルダーではありません。修正するか、波かっこを削除してください。

welcomes-sending = 送信状況
welcomes-reminded = 前回のメールの送信先のうち、その後ログインしていない人
welcomes-pace = 最大{ $rate }通
welcomes-time-left = 所要時間
welcomes-example = 宛先の1人の名前を使った表示例です。実際にはそれぞれの名前が入ります。
welcomes-button-follows = 本文の後に、ログインページへのボタンが表示されます。
welcomes-test = 自分にテストメールを送信
welcomes-test-queued = { $email }にテストメールを送信しています。
welcomes-start = 送信を開始
welcomes-ask-start =
    このウェルカムメールを{ $count ->
       *[other] { $count }人
    }に送信しますか？一時停止はできますが、送信済みのメールは取り消せません。
welcomes-started = 送信を開始しました。
welcomes-pause = 一時停止
welcomes-paused = 送信を一時停止しました。
welcomes-resume = 送信を再開
welcomes-retry = 失敗したメールを再送信
welcomes-refresh = 件数を更新
welcomes-remind = 未ログインの人にリマインダーを送る
welcomes-ask-delete = この下書きを削除しますか？
welcomes-deleted = 下書きを削除しました。
welcomes-some-failed = 一部のメールを送信できませんでした。原因は「失敗」で確認できます。送信を再開すると、これらのメールも再送信されます。
welcomes-many-bounced = 多くのメールが不達になりました。送信を再開する前に、「不達」で原因を確認してください。
rule-welcome-sending = 別のウェルカムメールを送信中です。合計でメール配信サービスの上限を超えないよう、そちらを一時停止するか、完了までお待ちください。
rule-no-recipients = このウェルカムメールの宛先の条件に該当する人がいません。

welcomes-recipients = 宛先
welcomes-status-waiting = 待機中
welcomes-status-sent = 送信済み・未ログイン
welcomes-status-signed-in = ログイン済み
welcomes-status-bounced = 不達
welcomes-status-failed = 失敗
welcomes-mailed-at = 送信日時
welcomes-nobody = このリストに該当する人はいません。

letter-merchant-welcome-subject = { $subject }
letter-merchant-welcome-heading = { $subject }
letter-merchant-welcome-lead = { $body }
letter-merchant-welcome-action = ログイン
letter-merchant-welcome-note = このメールを受信したアドレスでログインしてください。
letter-merchant-welcome-warning = このメールは、{ $brand }の卸売取引アカウントに登録されているアドレスにお送りしています。
mail-kind-merchant-welcome = ウェルカムメール
lane-bulk-mail = インポートによる確認リンク
lane-welcomes = ウェルカムメール
event-welcome-started = ウェルカムメールの送信開始
event-welcome-paused = ウェルカムメールの一時停止
