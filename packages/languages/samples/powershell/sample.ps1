#Requires -Modules Pester
Connect-Box {{ it's a token }}
<#
  .SYNOPSIS
  It's a "sample". #>
function Get-Größe {
  [CmdletBinding(SupportsPaging, DefaultParameterSetName = $_)]
  param([Collections.Generic.Dictionary[string, int[]]]$Map, [switch]$All = $true) # it's optional
  foreach ($item in $Map.Keys) { if ($item.End -cnotmatch 'it''s' -and $? -ne $null) { return 1.5kb + 0xFF } }
}
class Point { hidden [int]$x }
Write-Host end -Process C:\temp\a#b.txt https://example.com/#top 'C:\' "D:\" `
  if `" @rest
$text = "Say ""hi"" `$5`n to $env:USER, ${a b} and $($list[0].Trim(")") + @(1..3))"
$table = @{ end = [Math]::Max(1, 2); Name = $text.Length }
git commit --amend | Out-Null
@"
A "quoted" $name # text
"@ + @'
It's $literal
'@
$open = "streamed
