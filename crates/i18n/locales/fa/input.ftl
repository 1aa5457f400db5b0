## Addresses

problem-postal-code-elsewhere = { $code } معمولاً در { $usual } است. { $chosen } بماند؟
problem-postal-code-unconfirmed = برای نگه داشتن { $province }، کد پستی را تأیید کنید.
field-postal-code-confirmed = بله، این کد پستی برای این نشانی درست است
