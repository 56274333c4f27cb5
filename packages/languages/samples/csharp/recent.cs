#!/usr/bin/env dotnet
#:package Humanizer@2.14.1

file sealed class Missing(string path) : Problem(path), IDisposable;
public union Pet(Cat, Dog);
enum Level : byte { Low, High = 2 }

extension<T>(IEnumerable<T> source)
{
    const int MOST_ITEMS = 9;
    int Count = 0;
    public string Name { get => field; set => field = value; }
    void Add<U>(params ReadOnlySpan<U> items) where U : allows ref struct
    {
        int[] all = [1, .. rest];
        user?.Name = "\e[0m";
        Kind = typeof(Missing);
    }
}
