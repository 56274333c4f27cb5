$disk ??= Hyper-V\Get-VHD -Path ${vm}?.Path
function Copy-All { process { build && test } clean { $file.Close() } }
