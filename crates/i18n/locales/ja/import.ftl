## Import

import-title = ユーザーのインポート
import-upload = ファイルを選択
import-lead = 最初にプレビューが表示されます。インポートで行われるのは追加のみで、ユーザーの削除や役割の変更は行われません。
import-file = 表計算ファイル（xlsx、xls、ods、CSV）
import-columns = メールアドレスの列と会社の列が必要です。氏名、役割、拠点、携帯電話番号は任意です。
import-option-create-companies = 存在しない会社と拠点を作成する
import-option-verified = メールアドレスを確認済みにし、メールを送信しない
import-preview = プレビュー
import-preview-lead = 次のように変更されます。下で確定するまで、この変更は行われません。
import-first-rows = 先頭の行
import-unconfirmed = 次の会社は利用者自身が登録したもので、会社名は誰でも自由に入力できます。インポートしたユーザーはその会社の管理者に表示されるため、先に各社のチームを確認してください。
import-confirm = インポート
import-running = インポート中…
import-done = インポートが完了しました
import-see-users = ユーザーを表示
import-line = { $line }行目
import-whole-file = ファイル全体
import-again = 別のファイルをアップロード
import-event = 行数：{ $rows }、新規ユーザー：{ $users }、新規の会社：{ $companies }
import-refused =
    インポートは行われませんでした。修正が必要な問題が{ $count }件あります{ $unlisted ->
        [0] 。
       *[other] （うち{ $unlisted }件は一覧に表示されていません）。
    }

import-figure-rows = 読み込んだ行
import-figure-new-users = 新規ユーザー
import-figure-updated-users = 確認済みへの変更または情報補完の対象ユーザー
import-figure-new-companies = 新規の会社
import-figure-new-locations = 新規の拠点
import-figure-new-memberships = 新規のメンバー登録
import-figure-new-assignments = 新規の拠点割り当て
import-figure-roles-kept = ファイルと異なるまま維持される既存の役割

import-note-ignored = 次の列は読み込まれません：{ $columns }。

import-fault-too-large = ファイルが上限の{ $bytes }バイトを超えています。分割してください。
import-fault-old-excel = 非常に古い形式か、パスワードで保護されたExcelファイルです。パスワードを付けずに、xlsxまたはCSVで保存してください。
import-fault-damaged-workbook = ブックとして読み込めません。xlsxまたはCSVで保存し直してください。
import-fault-damaged-text = ファイルのテキストが破損しているか、文字コードが混在しています。CSV UTF-8で保存し直してください。
import-fault-no-header = ヘッダー行が見つかりません。先頭付近の行に「会社名」「メールアドレス」などの列名が必要です。
import-fault-missing-columns = ヘッダー行に次の列がありません：{ $columns }。
import-fault-doubled-column = ヘッダー行で{ $column }列が重複しています。
import-fault-extra-cells = この行のセル数がヘッダーより多くなっています。区切り文字を含むセルは引用符で囲んでください。
import-fault-value = { $cause }入力されている値は「{ $value }」です。
import-fault-admin = { $email }はポータル管理者のため、会社ユーザーにはできません。
import-fault-deleted = { $email }は削除済みのユーザーです。ユーザーを復元するか、この行を削除してください。
import-fault-two-roles = { $line }行目で、このユーザーに同じ会社の別の役割が指定されています。
import-fault-two-names = { $line }行目で、このメールアドレスが別の名前のユーザーに指定されています。
import-fault-open-quote = { $line }行目で始まる引用符が閉じられていません。
import-fault-misquoted = { $column }列のセルを囲む引用符が対応していません。開始の引用符は区切り文字の直後に置いてください。
import-fault-formula-error = { $column }列のセルに、値ではなく数式のエラーが入っています。
import-fault-archived = { $company }はアーカイブされています。会社を復元するか、この行を削除してください。
import-fault-unknown-company = 「{ $company }」という会社はありません。名前を修正するか、存在しない会社を作成するよう指定してください。
import-fault-unknown-location = { $company }に「{ $location }」という拠点はありません。名前を修正するか、存在しない拠点を作成するよう指定してください。
import-fault-unconfirmed = 「{ $company }」は利用者自身が登録した会社です。意図した会社かどうかを確かめてから、確定してください。
import-note-skipped = 列を下までコピーした場合など、ユーザーの記載がない{ $count }行をスキップしました。
import-fault-too-many-rows = ファイルの行数が上限の{ $max }行を超えています。ファイルを分割してください。
import-fault-unpacks-too-large = 展開後のブックが上限の{ $megabytes } MBを超えています。リストを新しいブックにコピーするか、CSVで保存してください。
import-fault-too-much-text = ファイル内のテキストが上限の{ $megabytes } MBを超えています。ファイルを分割してください。
import-fault-long-text = 上限の{ $megabytes } MBを超える行またはセルがあります。短くするか削除してください。
import-fault-long-cell = { $column }のセルが上限の{ $max }文字を超えています。
import-fault-twin-companies = 「{ $company }」に似た名前の会社が複数あります。対象の会社の正確な名前をコピーしてください。
import-fault-given-up = インポートが{ $attempts }回失敗したため、中止しました。もう一度アップロードしてください。大きなファイルは分割してください。原因はサーバーのログに記録されています。

## Importing companies

import-companies-title = 会社のインポート
import-companies-lead = 取引先リストを、住所、取引条件、担当者とあわせて取り込みます。最初にプレビューが表示され、メールは誰にも送信されません。
import-companies-columns = お手持ちの表計算ファイルをそのまま使えます。必須なのは会社名のみで、ほかの列は次のステップで対応付けできます。
import-option-update = ファイルと異なる保存済みの値を置き換える
import-option-no-mail = メールを送信しない（ウェルカムメールは自分で送信する）
import-continue = 続ける
import-recent = 最近のファイル
import-state-preview = 未確定
import-state-done = インポート済み
import-state-stopped = 中止

## Columns

import-columns-title = 列の対応付け
import-columns-lead = { $total }列のうち{ $count }列を読み込みます。ここでの変更は、次回のファイルにも引き継がれます。
import-columns-unknown = 認識できる見出しがありません。各列の内容を下で選択してください。
import-columns-unread = 読み込まれない列
import-columns-read = 読み込まれる列
import-ignore = インポートしない
import-no-heading = 列名のない列
import-no-examples = 先頭の行では空欄
import-column-in = { $group }：{ $field }
import-contact = 担当者
import-numbered-contact = 担当者{ $number }
field-column = この列
field-companies = 複数の会社（セミコロン区切り）
field-credit-limit = 与信限度額
field-customer-since = 取引開始日
field-full-name = 氏名
field-house-number = 番地
problem-column-taken = この項目にはすでに別の列が対応付けられています。どちらかの列で別の項目を選択してください。
event-customer-since-changed = 取引開始日の変更

## Questions

import-questions-title = 確認事項
import-questions-lead = このファイルには複数の解釈ができる箇所があります。各回答は、同様のすべての行に適用されます。
import-choose = 選択してください
field-import-answer = 回答
import-first-in-line = 最初の該当箇所：{ $line }行目
import-ask-encoding = ファイルに文字コードの指定がありません。正しく表示されているものはどれですか？
import-ask-sheet = インポートできるシートが複数あります。どのシートを使用しますか？
import-ask-dates = 「{ $value }」のような日付では、日と月のどちらが先ですか？
import-ask-decimals = 「{ $value }」のような数値は、どの形式で書かれていますか？
import-ask-country = 「{ $value }」のような住所には国の記載がありません。どの国の住所ですか？
import-ask-currency = 「{ $value }」のような与信限度額の通貨はどれですか？回答がない場合、これらの値は除外されます。
import-ask-zero-limit = 与信限度額の「{ $value }」は何を意味しますか？回答がない場合、限度額はゼロになります。
import-ask-postal-codes = 「{ $value }」のように、通常は別の州で使われる郵便番号があります。これらは正しいですか？
import-ask-same-name = 「{ $value }」が複数の住所で記載されていますが、取引先番号も拠点名もありません。このような行は何を表していますか？
import-ask-payment-terms = 「{ $value }」はどの支払条件ですか？
import-ask-catalog = 「{ $value }」はどのカタログですか？
import-ask-rep = 「{ $value }」はどの営業担当ですか？回答がない場合、該当する会社に営業担当は設定されません。
import-ask-role = 「{ $value }」はどの役割ですか？
import-ask-tax-exempt = 「{ $value }」は、税を徴収しないという意味ですか？
import-answer-day-first = 日が先（例：31/01/2020）
import-answer-month-first = 月が先（例：01/31/2020）
import-answer-comma = 小数点がカンマ（例：1.234,50）
import-answer-point = 小数点がピリオド（例：1,234.50）
import-answer-zero = 与信なし：未払いがある間は新しい注文を確認待ちにする
import-answer-no-limit = 限度額なし
import-answer-keep = はい、そのままにする
import-answer-mend = いいえ、問題として表示する
import-answer-locations = 同じ会社の複数の拠点
import-answer-companies = 別々の会社
import-answer-none = 空欄として扱う

## Preview

import-change-columns = 列の対応付けを変更
import-change-answers = 回答を変更
import-questions-open = 質問に回答すると、このファイルをインポートできます。
import-answer-questions = 確認事項に回答
import-skip-rows = 問題のある行を除外
import-skip-companies = 問題のある会社を除外
import-unskip = 除外を解除
import-problems = 問題
import-problems-lead = 該当する行をダウンロードして表計算ソフトで修正し、そのファイルをインポートしてください。
import-notes-lead = これらの問題があっても行はインポートされます。項目を開くと、該当する行を確認できます。
import-problem-fault = 要修正{ $count }件
import-problem-skipped = 除外{ $count }件
import-problem-note = 要確認{ $count }件
import-more = ほか{ $count }件。
import-download-rows = 問題のある行をダウンロード
import-bad-rows-line = 元のファイルの行
import-bad-rows-problem = 問題
import-matches = すでに存在する会社
import-matches-lead = 次の会社は、ファイル内の会社と同じ名前です。下で確定すると、ファイルの行がこれらの会社に追加されます。
import-doubt-self-registered = 利用者自身が登録
import-doubt-from-shopify = Shopifyから取得
import-doubt-elsewhere = 別の市区町村に所在
import-separate = 別の会社として扱う
import-separated = ファイルの会社は別の会社としてインポートされます
import-rejoin = 元に戻す
import-all-from-shopify =
    Shopifyから取得した{ $count ->
       *[other] 会社すべて（{ $count }社）
    }
import-in-portal = ポータルの内容
import-in-file = ファイルの内容
import-differences = 既存データの変更
import-differences-lead = 空欄のセルによって値が消去されることはありません。相違点は最初の100件まで表示されます。
import-some-kept = ポータルに別の値があるためインポートされないファイルの値：{ $count }件
import-replaced = ファイルの値を使用
import-kept = 現在の値を維持
import-keep-values = 保存済みの値を維持
import-ready = インポートの準備ができました
import-will-mail =
    { $count ->
        [0] メールは誰にも送信されません。
       *[other] { $count }人に、メールアドレスの確認を求めるメールが送信されます。
    }
import-nothing-to-do = このファイルによる変更はないため、インポートするものはありません。

import-figure-updated-companies = 変更対象の会社
import-figure-updated-locations = 変更対象の拠点
import-figure-changed-users = 変更対象のユーザー
import-figure-updated-roles = 変更対象の役割
import-figure-without-address = 住所のない新規の会社
import-figure-values-kept = ファイルと異なるまま維持される保存済みの値
import-figure-rows-skipped = 除外した行
import-figure-synced-companies = Shopifyに送信する会社
import-figure-synced-contacts = Shopifyに送信する担当者
import-figure-mails = 送信するメール
import-queued-synced-companies = Shopifyへの送信キューに追加した会社
import-queued-synced-contacts = Shopifyへの送信キューに追加した担当者
import-queued-mails = 送信キューに追加したメール

## Progress

import-rows-done = { $total }行のうち{ $done }行が完了しました。
import-running-lead = このページを離れてもインポートは続行されます。その間もポータルは通常どおり利用できます。
import-cancel = インポートをキャンセル
import-see-companies = 会社を表示
import-nobody-told = メールは送信されていません。ウェルカムメールで、ログインできることをお客様に案内できます。
import-so-far = ここまでのインポート結果
import-resume = 残りをプレビュー
import-stopped-cancelled = インポートはキャンセルされました。
import-stopped-outdated = ファイルの確認後にデータが変更されたため、インポートを中止しました。
import-stopped-failed = エラーが発生したため、インポートを中止しました。
import-stopped-after = { $total }行のうち{ $done }行はポータルに取り込み済みで、そのまま残ります。

## Notes and faults

import-note-encoding = ファイルがUnicodeではないため、{ $name }として読み込みました。名前が文字化けしていないか確認してください。
import-note-unimportable = ユーザーの会社またはメールアドレスがない{ $count }行をスキップしました。
import-note-placeholder = 「{ $column }」列に実質的な値のないセルがあり、空欄として扱われます。
import-note-left-out = { $cause }このセルは除外されます。
import-note-partial-date = 日の記載がない日付は、その月または年の最初の日として保存されます。
import-note-no-email = メールアドレスのない担当者は除外されます。
import-note-incomplete-address = { $address }：{ $cause }この住所は除外されます。
import-in-address = { $address }：{ $cause }
import-lost-digits = 「{ $column }」列の数値が表計算ソフトで丸められ、桁が失われています。
import-rows-disagree = 同じ会社または拠点の行で、「{ $column }」の値が異なっています。
import-unknown-country = 国を認識できません。国名または2文字の国コードを使用してください。
import-postal-code-elsewhere = この郵便番号は通常、別の州で使われるものです。
import-no-such-catalog = 接続中のストアにこのカタログはありません。

import-fault-wrong-encoding = ファイルの文字コードが、選択したものと異なります。別の文字コードを選択するか、CSV UTF-8で保存してください。
import-fault-markup = ファイル名にかかわらず、このファイルの中身はウェブページ（HTML）またはXML文書です。表計算ソフトで開き、xlsxまたはCSVで保存してください。
import-fault-pdf = このファイルはPDFです。リストをxlsxまたはCSVでエクスポートしてください。
import-fault-too-many-cells = xlsブックのセル数が上限の{ $max }個を超えています。xlsxまたはCSVで保存してください。
import-fault-from-shopify = 「{ $company }」はShopifyから取得した会社です。意図した会社かどうかを確かめてから、確定してください。
import-fault-elsewhere = 「{ $company }」は別の市区町村にすでに存在します。意図した会社かどうかを確かめてから、確定してください。
import-fault-two-companies = 別の行で、この取引先番号が「{ $company }」に指定されています。
import-fault-which-company = ファイル内に「{ $company }」という会社が複数あります。この行に取引先番号を追加してください。
import-fault-company-twice = 「{ $company }」が、異なる名前または取引先番号でファイル内に重複しています。
import-fault-name-taken = 「{ $company }」という名前の会社がほかにあります。ファイル内の名前を変更してください。
import-fault-empty-location = { $company }に「{ $location }」という拠点はありません。名前を修正するか、新しい拠点の住所を入力してください。
import-fault-renamed = この会社は「{ $company }」としてインポートされます。
import-fault-other-name = { $line }行目でこのメールアドレスに別の名前が指定されており、そちらが使用されます。

import-cause-unclear = このセルには複数の解釈ができます。
import-cause-unknown-word = 「{ $column }」の値を認識できません。
import-cause-extra-cells = 行のセル数がヘッダーより多くなっています。
import-cause-misquoted = セルを囲む引用符が対応していません。
import-cause-long-cell = セルの内容が長すぎます。
import-cause-formula-error = セルに数式のエラーが入っています。
import-cause-admin = スタッフのメールアドレスです。
import-cause-deleted = 削除済みユーザーのメールアドレスです。
import-cause-two-roles = 1人のユーザーに、同じ会社で2つの役割が指定されています。
import-cause-two-names = 1つのメールアドレスに2つの名前が指定されています。
import-cause-other-name = 1つのメールアドレスに2つの名前が指定されており、一方のみが使用されます。
import-cause-archived = 会社がアーカイブされています。
import-cause-unknown-company = 会社が存在しません。
import-cause-unknown-location = 拠点が存在しません。
import-cause-twin-companies = 似た名前の会社が複数あります。
import-cause-two-companies = 1つの取引先番号に2つの会社名が指定されています。
import-cause-which-company = この行に該当しうる会社が複数あります。
import-cause-company-twice = ファイル内で会社が重複しています。
import-cause-name-taken = この会社名はすでに使用されています。
import-cause-empty-location = Shopifyから取得した会社に、住所のない拠点が追加されてしまいます。
import-cause-location-full = 拠点のメンバー数がストアの上限を超えてしまいます。
import-cause-renamed = 同じ名前の会社がほかにあるため、名前に市区町村または取引先番号が付加されます。
