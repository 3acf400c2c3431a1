# Every kind of field.
uint8 IDLE = 0
bool flag true
byte raw
char letter
int8 i8
uint16 u16
int64 i64
uint64 u64
float32 f32 1.5
float64 f64
string name "a # b"
string<=5 code
int16[3] row
uint8[] data
float32[<=4] ranges
string[] words
Nothing nothing
base_msgs/Stamp[] stamps
