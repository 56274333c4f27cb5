# it's a "stack"
resource "aws_instance" "web-1" { // inline
  /* block
  comment */ count = var.enabled ? 1.5e3 : -0xFF
  url      = "https://example.com/#top\n"
  name     = "${lookup({ a = "}" }, "a", "${local.if}")}-$${raw} %%{raw} 100%"
  for      = [for k, v in data.zones.all[*].id : upper(v) if v != null]
  tags     = { for s in list : s => s... }
  lifecycle { prevent_destroy = true }
  script = <<-END
    It's ${path.module} # text, ENDING
    %{~ if ok }yes%{ else }no%{ endif ~}
    END
  type = map(string)
}
open = "${var.name"
next = "unfinished
last = 1
