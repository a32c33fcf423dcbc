<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>events</Name>
    <UserStyle>
      <Title>地震と計算の一覧 / Earthquakes and runs</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>震央 / Epicentre</Title>
          <PointSymbolizer><Graphic><Mark><WellKnownName>star</WellKnownName><Fill><CssParameter name="fill">#FFFFFF</CssParameter></Fill><Stroke><CssParameter name="stroke">#222222</CssParameter><CssParameter name="stroke-width">0.8</CssParameter></Stroke></Mark><Size>18</Size></Graphic></PointSymbolizer>
          <TextSymbolizer>
            <Label><ogc:PropertyName>run</ogc:PropertyName></Label>
            <Font><CssParameter name="font-family">SansSerif</CssParameter><CssParameter name="font-size">11</CssParameter></Font>
            <LabelPlacement><PointPlacement><Displacement><DisplacementX>10</DisplacementX><DisplacementY>4</DisplacementY></Displacement></PointPlacement></LabelPlacement>
            <Halo><Radius>1.5</Radius></Halo>
            <Fill><CssParameter name="fill">#222222</CssParameter></Fill>
          </TextSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
