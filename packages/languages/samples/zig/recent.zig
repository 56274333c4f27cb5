state: switch (next) {
    .start => continue :state .end,
    inline else => @branchHint(.unlikely),
}
