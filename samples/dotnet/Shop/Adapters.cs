using Understudy;

[assembly: Adapt(typeof(File))]                                       // IFile and FileAdapter
[assembly: Adapt(typeof(DateTime), Static = true, Name = "IClock")]   // IClock and ClockAdapter
