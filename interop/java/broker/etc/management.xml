<?xml version="1.0" encoding="UTF-8"?>
<!-- Artemis insists on this file. With no connector in it, there is no JMX port. -->
<management-context xmlns="http://activemq.apache.org/schema"/>
