<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>avs30</Name>
    <UserStyle>
      <Title>表層30mの平均S波速度 / AVS30 (m/s)</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap type="intervals">
              <ColorMapEntry color="#B5121F" opacity="1" quantity="160.0" label="160 m/s未満 / below 160 m/s"/>
              <ColorMapEntry color="#F4652F" opacity="1" quantity="200.0" label="160 m/s以上 / 160 to 200 m/s"/>
              <ColorMapEntry color="#FDA546" opacity="1" quantity="250.0" label="200 m/s以上 / 200 to 250 m/s"/>
              <ColorMapEntry color="#FED976" opacity="1" quantity="300.0" label="250 m/s以上 / 250 to 300 m/s"/>
              <ColorMapEntry color="#FFF3B0" opacity="1" quantity="400.0" label="300 m/s以上 / 300 to 400 m/s"/>
              <ColorMapEntry color="#DDE9F2" opacity="1" quantity="500.0" label="400 m/s以上 / 400 to 500 m/s"/>
              <ColorMapEntry color="#8FBBDD" opacity="1" quantity="700.0" label="500 m/s以上 / 500 to 700 m/s"/>
              <ColorMapEntry color="#3D7FB8" opacity="1" quantity="1.0E30" label="700 m/s以上 / 700 m/s or more"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
