PS C:\My Files> Get-Item <your file's name> |
>> Format-List {{ fields }}
The path doesn't exist.
# Then:
(venv) PS /home/ada> if ($true) {
  npm test it's
}
>> 1
PS> 'never closed
[box]: PS C:\> using namespace System
PS> python.exe -V
