float32 charge
float64 voltage
