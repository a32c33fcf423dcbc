<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>municipalities</Name>
    <UserStyle>
      <Title>市区町村界 / Municipalities</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>海岸線 / Coastline</Title>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#222222</CssParameter><CssParameter name="stroke-width">0.6</CssParameter></Stroke></LineSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
