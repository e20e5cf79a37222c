# PowerShell prefers this to vonmises.cmd, where an argument such as speed>0 would be a redirection.
$runAsNode, $encoding = $env:ELECTRON_RUN_AS_NODE, [Console]::OutputEncoding
try {
  $env:ELECTRON_RUN_AS_NODE = '1'
  [Console]::OutputEncoding = [Text.UTF8Encoding]::new($false)
  # The pipe makes PowerShell wait, although the editor's runtime is not a console program.
  & $env:VON_MISES_NODE (Join-Path $PSScriptRoot '../dist/cli.js') @args | Write-Output
} finally {
  $env:ELECTRON_RUN_AS_NODE, [Console]::OutputEncoding = $runAsNode, $encoding
}
exit $LASTEXITCODE
