@synthesize name;
#import <Foundation/Foundation.h>
#pragma mark - Tom's part
@interface URL (Extras) <NSCopying>
@property (nonatomic, copy, getter=isOn) NSString *_Nullable name;
@end
@implementation Shop
- (BOOL)buy:(id)item for:(int)count {
  __weak typeof(self) copy = self;
  NSArray *all = @[@"a // \"b\"", @1, @YES, @{@"k": nil}];
  for (id each in all) [[Cart new] add:(int)count with:each.id];
  [self setCount:(int)count];
  id first = all[0];
  switch (count) { default: return [super respondsTo:@selector(run)] ? NO : x; }
}
+ (instancetype)shared;
@end
using namespace app;
