# For jyew.cmd: builds jyew on its first use, and when its sources have changed.
$ErrorActionPreference = 'Stop'
Set-Location (Split-Path $PSScriptRoot)
$stamp = 'cli/target/jyew.stamp'
$modules = 'framework', 'classlib', 'linker', 'expander', 'project', 'compiler', 'bundler', 'devserver', 'integrations/maven-plugin', 'integrations/language-server', 'cli'
$poms = @('pom.xml') + ($modules | ForEach-Object { "$_/pom.xml" })
$trees = @('templates', 'cli/src/assembly', 'integrations/vscode', 'integrations/neovim', 'integrations/intellij') + ($modules | ForEach-Object { "$_/src/main" })

if ((Test-Path $stamp) -and (Test-Path 'cli/target/jyew/lib')) {
  $built = (Get-Item $stamp).LastWriteTime
  $newer = @(Get-Item $poms) + @(Get-ChildItem $trees -Recurse) |
    Where-Object { $_.LastWriteTime -gt $built -and $_.FullName -notmatch 'templates[\\/][^\\/]+([\\/](target|dist).*)?$' }
  if (-not $newer) { exit 0 }
}

[Console]::Error.WriteLine('Building jyew itself, as this is its first use or its sources have changed...')
$started = Get-Date
mvn -B -q '-Dmaven.test.skip=true' '-Djyew.skipArchives=true' -pl cli -am package | ForEach-Object { [Console]::Error.WriteLine($_) }
if ($LASTEXITCODE -ne 0) { exit 1 }
(New-Item -Force $stamp).LastWriteTime = $started
