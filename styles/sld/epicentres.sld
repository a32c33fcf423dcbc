<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>epicentres</Name>
    <UserStyle>
      <Title>過去の被害地震 / Past damaging earthquakes</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>M6.5未満 / below 6.5</Title>
          <ogc:Filter>
            <ogc:PropertyIsLessThan><ogc:PropertyName>magnitude</ogc:PropertyName><ogc:Literal>6.5</ogc:Literal></ogc:PropertyIsLessThan>
          </ogc:Filter>
          <PointSymbolizer><Graphic><Mark><WellKnownName>circle</WellKnownName><Fill><CssParameter name="fill">#FFF3B0</CssParameter></Fill><Stroke><CssParameter name="stroke">#222222</CssParameter><CssParameter name="stroke-width">0.8</CssParameter></Stroke></Mark><Size>7</Size></Graphic></PointSymbolizer>
        </Rule>
        <Rule>
          <Title>M6.5以上 / 6.5 to 7</Title>
          <ogc:Filter>
            <ogc:And>
              <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>magnitude</ogc:PropertyName><ogc:Literal>6.5</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
              <ogc:PropertyIsLessThan><ogc:PropertyName>magnitude</ogc:PropertyName><ogc:Literal>7.0</ogc:Literal></ogc:PropertyIsLessThan>
            </ogc:And>
          </ogc:Filter>
          <PointSymbolizer><Graphic><Mark><WellKnownName>circle</WellKnownName><Fill><CssParameter name="fill">#FED976</CssParameter></Fill><Stroke><CssParameter name="stroke">#222222</CssParameter><CssParameter name="stroke-width">0.8</CssParameter></Stroke></Mark><Size>7</Size></Graphic></PointSymbolizer>
        </Rule>
        <Rule>
          <Title>M7以上 / 7 to 7.5</Title>
          <ogc:Filter>
            <ogc:And>
              <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>magnitude</ogc:PropertyName><ogc:Literal>7.0</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
              <ogc:PropertyIsLessThan><ogc:PropertyName>magnitude</ogc:PropertyName><ogc:Literal>7.5</ogc:Literal></ogc:PropertyIsLessThan>
            </ogc:And>
          </ogc:Filter>
          <PointSymbolizer><Graphic><Mark><WellKnownName>circle</WellKnownName><Fill><CssParameter name="fill">#FDA546</CssParameter></Fill><Stroke><CssParameter name="stroke">#222222</CssParameter><CssParameter name="stroke-width">0.8</CssParameter></Stroke></Mark><Size>7</Size></Graphic></PointSymbolizer>
        </Rule>
        <Rule>
          <Title>M7.5以上 / 7.5 to 8</Title>
          <ogc:Filter>
            <ogc:And>
              <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>magnitude</ogc:PropertyName><ogc:Literal>7.5</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
              <ogc:PropertyIsLessThan><ogc:PropertyName>magnitude</ogc:PropertyName><ogc:Literal>8.0</ogc:Literal></ogc:PropertyIsLessThan>
            </ogc:And>
          </ogc:Filter>
          <PointSymbolizer><Graphic><Mark><WellKnownName>circle</WellKnownName><Fill><CssParameter name="fill">#F4652F</CssParameter></Fill><Stroke><CssParameter name="stroke">#222222</CssParameter><CssParameter name="stroke-width">0.8</CssParameter></Stroke></Mark><Size>7</Size></Graphic></PointSymbolizer>
        </Rule>
        <Rule>
          <Title>M8以上 / 8 or more</Title>
          <ogc:Filter>
            <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>magnitude</ogc:PropertyName><ogc:Literal>8.0</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
          </ogc:Filter>
          <PointSymbolizer><Graphic><Mark><WellKnownName>circle</WellKnownName><Fill><CssParameter name="fill">#8E0A2C</CssParameter></Fill><Stroke><CssParameter name="stroke">#222222</CssParameter><CssParameter name="stroke-width">0.8</CssParameter></Stroke></Mark><Size>7</Size></Graphic></PointSymbolizer>
        </Rule>
        <Rule>
          <Title>その他 / Other</Title>
          <ElseFilter/>
          <PointSymbolizer><Graphic><Mark><WellKnownName>circle</WellKnownName><Fill><CssParameter name="fill">#FFFFFF</CssParameter></Fill><Stroke><CssParameter name="stroke">#222222</CssParameter><CssParameter name="stroke-width">0.8</CssParameter></Stroke></Mark><Size>7</Size></Graphic></PointSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
