[assembly: Xunit.Sdk.RegisterXunitSerializer(typeof(TestEngineSerializer), typeof(TestEngine))]
