<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>hazard_pgv_39in50</Name>
    <UserStyle>
      <Title>50年超過確率39%の地表最大速度 / Surface PGV (cm/s) exceeded with 39 % in 50 years</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap type="intervals">
              <ColorMapEntry color="#C9DCEE" opacity="1" quantity="10.0" label="10 cm/s未満 / below 10 cm/s"/>
              <ColorMapEntry color="#8FBBDD" opacity="1" quantity="20.0" label="10 cm/s以上 / 10 to 20 cm/s"/>
              <ColorMapEntry color="#FFF3B0" opacity="1" quantity="30.0" label="20 cm/s以上 / 20 to 30 cm/s"/>
              <ColorMapEntry color="#FED976" opacity="1" quantity="40.0" label="30 cm/s以上 / 30 to 40 cm/s"/>
              <ColorMapEntry color="#FDA546" opacity="1" quantity="60.0" label="40 cm/s以上 / 40 to 60 cm/s"/>
              <ColorMapEntry color="#F4652F" opacity="1" quantity="80.0" label="60 cm/s以上 / 60 to 80 cm/s"/>
              <ColorMapEntry color="#D01F24" opacity="1" quantity="120.0" label="80 cm/s以上 / 80 to 120 cm/s"/>
              <ColorMapEntry color="#8E0A2C" opacity="1" quantity="160.0" label="120 cm/s以上 / 120 to 160 cm/s"/>
              <ColorMapEntry color="#4F0A3C" opacity="1" quantity="1.0E30" label="160 cm/s以上 / 160 cm/s or more"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
