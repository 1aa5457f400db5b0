
## Reports
report-title = レポート
field-by = 集計単位
report-by-month = 月
report-by-country = 国
report-by-rep = 営業担当
report-applications = 申請数
report-approved = 承認済み
report-rejected = 却下済み
report-approval-rate = 承認率
report-approval-percent = 承認率（%）
report-time-to-decision = 審査時間
report-hours-to-decision = 審査時間（時間）
report-activated = 利用開始アカウント
report-no-country = 住所なし
report-method = 申請は、申請者が確認を済ませた日に計上されます。承認率に承認待ちの申請は含まれません。審査時間は、スタッフが承認または却下した申請の中央値です。メンバーが初めて会社のページを開いた時点で、アカウントの利用開始とみなします。削除された申請や、申請者とともに消去された申請は集計されません。
problem-report-range = 開始日は終了日以前で、終了日からさかのぼって{ $years }年以内の日付にしてください。
