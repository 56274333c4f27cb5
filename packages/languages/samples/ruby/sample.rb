require "json" # it's "needed"
=begin
Not code, it's prose.
=end
module API
  class Größe < Base::Item
    class << self; attr_reader :size, :empty?, :[]=, :"a b"; end
    def self.end(if: 1_000, to: 0xFF) = @@all&.class.nil? ? $' : $-w
    def /(other) MAX_SIZE / 2.5e3r / other.%(3) end
    def name=(value) defined?(@name) || save!(true) end
  end
end
half = total /2
text.split /, #{sep}\//i, (1..3).size % 2
ok ? a:b
puts ?", [?\n, ?#], 'it\'s #{raw}', "a\t#@b #{list.map { |x| "}#{x}" }.join(sep)}", `ls #$dir`
/a # b
  c/x =~ %r{\d{5}(#{x})}i || %r!a/b!m
%w[a [b] \]] + %q(it's (nested)) + %i<a <b>> + %Q|#{x}| + %(a) + %s{a}
puts %w(a b); puts %r(a); puts %W[a]; %r[[a]]; %r<a>
run(<<~ONE.strip, <<-'TWO') # both
  first
  ONE
  it's #{literal}
  TWO
puts <<'RAW' if list <<item
RAW
raw = <<'RAW'
RAW
puts <<SQL
  #{table} isn't "closed"
SQL
list << item; bits<<SHIFT
def each_row(path, rows = [1, 2], *rest, &block)
  Row.new(:a => nil).each do |row, index| puts self end
  Error: can't read
end
__END__
It's data.
