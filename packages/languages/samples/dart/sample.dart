#!/usr/bin/env dart
import 'package:shop/cart.dart' as cart show Basket;
part of 'shop.dart';

/// Docs, it's "fine"
/* a /* nested */ comment */
/** old docs */
@immutable
sealed class _Price extends Base with Tax {
  const _Price({required this.cents, int? show});
  static late final double rate = 1.5e-2;
  bool get isFree => cents == 0x0; // free
  bool operator ==(Object other) => other is _Price && true;
}
extension type Id(int value) {}

Stream<String> lines(dynamic source) async* {
  var path = r'C:\$dir', raw = r"""a \
  $b""";
  final text = '''it's $path
  ${{'a': 1}['a']} \n''' """x""" "$raw\t";
  try {
    yield parse<int>(text as String, radix: 16).cast<num>().first;
  } on Failure catch (e) {
    new Log()..add(#failed)..level = null;
  }
  print('unfinished $
  return [...?items];
}
