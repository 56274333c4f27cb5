ephemeral "random_password" "db" {
  length = provider::units::bytes(ephemeral.limits.db.size)
}
