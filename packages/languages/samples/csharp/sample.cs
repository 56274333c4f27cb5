/// <param name="each">Runs for <c>each</c>.</param>
class Feed<T> : Source where T : notnull {
  event Action<dynamic> Changed;
  IEnumerable<Post> Read(dynamic row) { foreach (var post in posts) yield return Map(p => (Post)p, typeof(T), Limit); }
}
global using System.Text;
#region Tom's part // note
#if DEBUG && !TRACE
namespace Shop.Core;

/// <summary>It's "fine"</summary>
[assembly: Io.Version(1)]
[Obsolete("a // b")]
public partial record Item<T>(int Id, item_t? Next) : Base where T : notnull
{
    public required string Name { get; private set; } /* block */
    public async Task<List<int>> Run([In] Io.Stream input, Item[] record, int @class)
    {
        var path = @"C:\""a""\" + $@"{dir}\{{x}}""
            " + "a\n"u8 + '"';
        var text = $"{(ok ? "}" : f(a: 1)),5:dd//MM} {{ \t{global::App.Size}";
        var raw = """" a """ b """" + $"""{1_000m} "q" """ + $$"""{ {{MAX_SIZE}} }""";
        var (a, b) = await input.ReadAsync<int>(nameof(record), 0xFFul, 1.5e-3f, 1..2);
        var query = from file in files where file.on select file.Name into n orderby n descending select (n, true);
        if (a is > 0 and < 9 or not null) return this with { Name = new Io.Path(set).Text };
    }
}
string open = "never closed
int n = 1;
[return: NotNull] T Read([MarshalAs(Kind.U4), In] int size) => Make<List<T>>(size);
