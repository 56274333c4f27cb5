@interface AppDelegate : UIResponder
@end

NSLog(@"%@", NSStringFromSelector(@selector(open:options:)));
