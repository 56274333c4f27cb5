export const before = `import { formatPrice } from "./format";
import type { Item } from "./item";

/**
 * A shopping cart. Prices are in cents,
 * and include no tax.
 */
export class Cart {
  private items: Item[] = [];

  add(item: Item): void {
    this.items.push(item);
  }

  clear(): void {
    this.items = [];
  }

  get total(): number {
    let sum = 0;
    for (const item of this.items) sum += item.price;
    return sum;
  }

  toString(): string {
    return \`\${this.items.length} items for \${formatPrice(this.total)}\`;
  }
}
`;

export const after = `import { formatPrice } from "./format";
import type { Item } from "./item";

/**
 * A shopping cart. Prices are in cents,
 * and include all taxes.
 */
export class Cart {
  private items: Item[] = [];

  add(item: Item): void {
    this.items.push(item);
  }

  clear(): void {
    this.items = [];
  }

  get total(): number {
    return this.items.reduce((sum, item) => sum + item.price * item.count, 0);
  }

  toString(locale = "en"): string {
    // Shown in the header.
    return \`\${this.items.length} items for \${formatPrice(this.total, locale)}\`;
  }
}
`;

export const patch = `diff --git a/src/server.go b/src/server.go
index 3b18e51..a4c2f09 100644
--- a/src/server.go
+++ b/src/server.go
@@ -41,5 +41,6 @@ func (s *Server) Start() error {
 \tmux := http.NewServeMux()
-\tmux.HandleFunc("/status", s.status)
+\tmux.HandleFunc("GET /health", s.status)
+\tmux.HandleFunc("GET /ready", s.ready)
 \ts.log.Info("listening", "port", s.port)
 \treturn http.ListenAndServe(s.address(), mux)
 }
diff --git a/config.yml b/config/app.yml
similarity index 80%
rename from config.yml
rename to config/app.yml
index 1f2a3b4..5c6d7e8 100644
--- a/config.yml
+++ b/config/app.yml
@@ -1,2 +1,2 @@
 port: 8080
-debug: true
\\ No newline at end of file
+debug: false
diff --git a/scripts/check.sh b/scripts/check.sh
new file mode 100755
index 0000000..9d8c7b6
--- /dev/null
+++ b/scripts/check.sh
@@ -0,0 +1,2 @@
+#!/bin/sh
+curl --fail "localhost:$PORT/health"
diff --git a/logo.png b/logo.png
deleted file mode 100644
index 2e65efe..0000000
Binary files a/logo.png and /dev/null differ
`;

/** With no header, and no blank before an unchanged line. */
export const chatPatch = `def greet(name):
-    print("Hello " + name)
+    print(f"Hello {name}")
`;
