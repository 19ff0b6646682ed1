@param String title
@param String css
@param gg.jte.Content body
@param gearwise.report.ReportOptions options
<!DOCTYPE html>
<html lang="${options.texts().language().code()}">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
<title>${title}</title>
<style>
$unsafe{css}
</style>
</head>
<body>
${body}
</body>
</html>
