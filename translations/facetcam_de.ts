<?xml version="1.0"?><TS version="2.1"></TS>
