int32 A=1 # c
string<=4[<=2] s
float64[3] f [1, 2, 3]
uint8[] d
