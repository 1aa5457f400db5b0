
## Reports
report-title = Reports
field-by = Group by
report-by-month = Month
report-by-country = Country
report-by-rep = Sales rep
report-applications = Applications
report-approved = Approved
report-rejected = Rejected
report-approval-rate = Approval rate
report-approval-percent = Approval rate, in percent
report-time-to-decision = Time to decision
report-hours-to-decision = Time to decision, in hours
report-activated = Activated accounts
report-no-country = No address
report-method = An application counts from the day on which its applicant confirmed it. The approval rate leaves out those that still wait. The time to decision is the median of those that your staff decided. An account is activated when one of its members first opens the company's pages. Applications that were deleted, or erased with their applicant, no longer count.
problem-report-range = The first day must not be after the last, or more than { $years } years before it.
