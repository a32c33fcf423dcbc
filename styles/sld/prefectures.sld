<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>prefectures</Name>
    <UserStyle>
      <Title>都道府県界 / Prefectures</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>海岸線 / Coastline</Title>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#222222</CssParameter><CssParameter name="stroke-width">0.6</CssParameter></Stroke></LineSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
