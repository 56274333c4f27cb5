defmodule Shop.Cart do
  @moduledoc ~S"""
  It's a "cart".
  """
  use Ecto.Schema, repo: nil # it's imported
  @limit 1_000.5e3
  @typedoc false
  @doc "Adds \"one\"."
  @spec add(t, integer) :: {:ok, t} | :"not found"
  def valid?(%__MODULE__{items: items} = cart, n \\ 0xFF) when n in 1..9 and true do
    cart.items |> Enum.map(&(&1 + ?a)) |> total
    :ets.new(:carts, full?: cart.store.get(empty?))
    "Got #{inspect({n, "}"})}\n" <> 'list'
  end
  defp text, do: """
    a "b" #{c}
    """ <> '''
    d
    '''
  ~r/\d+#{x}/i =~ ~s(a\)) <> ~S|#{raw}\|| <> ~w[a b]a <> ~D{1} <> ~s<a> <> ~c"a" <> ~s'b'
  ~s"""
  a
  """ <> ~S'''
  b
  '''
  ~H"""
  <%!-- it's hidden --%>
  <.link href={~p"/"} class="a">It's {@name} <%= @count %></.link>
  """
end
** (ArgumentError) can't add
ok = 1
